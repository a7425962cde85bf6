"""The propeller series and Burrill's lines against measurements and chart readings."""

import numpy as np

from benchmarks.validation import cases
from benchmarks.validation.markdown import error, table
from calc.propeller.cavitation import burrill_limit
from calc.propeller.series import Propeller, WageningenB


def kp505() -> str:
    measured = cases.columns("open_water_kp505")
    j, kt, kq = measured[:, (measured[0] > 0) & (measured[0] <= 0.8)]
    rows = []
    for pitch, label in ((0.95, "its mean"), (0.997, "its value at 0.7 R")):
        curves = Propeller(WageningenB(), 5, 0.8, 0.25, pitch).curves
        pairs = (curves.kt(j), kt), (curves.kq(j), kq), (curves.efficiency(j), j * kt / (2 * np.pi * kq))
        rows.append((f"{pitch}, {label}", f"{j.min()}–{j.max()}", *(error(*pair, 0) for pair in pairs)))
    return table(("P/D of the B5-80", "J", "KT", "KQ", "η0"), rows)


def scale_effect() -> str:
    printed = cases.data("holtrop")["1982"]["published_propeller"]["eta0"]
    full, model = (cases.holtrop_propulsion(to_full_scale=corrected) for corrected in (True, False))
    corrected, plain = (float(shape.curves.efficiency(state.advance_ratio)) for shape, state in (full, model))
    return f"η0 is {corrected:.4f} with the ITTC-78 scale correction and {plain:.4f} without; the paper has {printed}"


def burrill() -> str:
    sigma, *readings = cases.columns("burrill_points")
    fits = [burrill_limit(f"back_cavitation_{percent}", sigma) for percent in (2.5, 5, 10)]
    return error(np.array(fits), np.array(readings))
