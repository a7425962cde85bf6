"""Fills the page's text, in template.md, with computed figures."""

from pathlib import Path

from benchmarks.validation import propeller, resistance, steering, studies
from benchmarks.validation.cases import ROOT

PAGE = ROOT / "docs" / "validation.md"


def page() -> str:
    template = Path(__file__).with_name("template.md").read_text(encoding="utf-8")
    return template.format(
        worked_examples=resistance.worked_examples(),
        model_scale=resistance.at_model_scale(),
        ship_scale=resistance.at_ship_scale(),
        tank_sources=resistance.tank_sources(),
        extrapolations=resistance.extrapolations(),
        prohaska=resistance.prohaska(),
        kp505=propeller.kp505(),
        scale_effect=propeller.scale_effect(),
        burrill=propeller.burrill(),
        studies=studies.printed_figures(),
        selection=studies.selection(),
        calibration=studies.calibration(),
        kvlcc2=steering.kvlcc2(),
    )
