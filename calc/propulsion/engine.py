"""The engine's envelope. Power in W, revolutions per second."""

from dataclasses import dataclass

import numpy as np

from calc.numeric import Array, Real, array


@dataclass(frozen=True)
class Engine:
    mcr: Real
    rated: Real
    service_rating: float = 0.85
    limit_curve: tuple[Array, Array] | None = None  # revolutions in rising order, and power

    def limit(self, revolutions: Real) -> Array:
        """The most it can give: constant torque, or its curve, linear between the points and from the origin."""
        if self.limit_curve is None:
            return array(self.mcr * np.minimum(revolutions / self.rated, 1))
        return array(np.interp(revolutions, np.append(0, self.limit_curve[0]), np.append(0, self.limit_curve[1])))

    def demand(self, revolutions: Real, power: Real) -> Array:
        """1 on the edge of the envelope, whether at rated rpm or on the power limit; less inside it."""
        return array(np.maximum(revolutions / self.rated, power / self.limit(revolutions)))


def two_stroke_limit(revolutions: Array) -> Array:
    """MAN's continuous limit for two-stroke engines, as fractions of the rating: min(n^2 / 0.967, n).

    The corner at 0.967 rests on one secondary source, and the exponent is unverified.
    """
    return array(np.minimum(revolutions**2 / 0.967, revolutions))
