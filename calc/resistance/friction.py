"""The friction line."""

import numpy as np

from calc.numeric import Array, Real, array


def friction_ittc57(reynolds: Real) -> Array:
    """CF = 0.075 / (log10 Rn - 2)^2, for turbulent flow: the ITTC 1957 model-ship correlation line."""
    return array(0.075 / (np.log10(reynolds) - 2) ** 2)
