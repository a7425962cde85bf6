"""A variant beside the base: her few numbers, and what she gains or loses."""

from collections.abc import Iterator

import numpy as np

from models.fields import general, propulsion
from models.language import units
from models.language.text import Amount, tr
from models.results import OnlyShown, Verdict
from models.ship.answer import required_mcr, service_state
from models.ship.case import Case
from models.studies.shared.common import Results, tolerant
from models.studies.shared.measures import knots_gained, side_by_side


def before_and_after(case: Case) -> Results:
    yield OnlyShown()
    yield side_by_side([case] if case.is_base else [case.base, case])


def gain(case: Case) -> Iterator[Verdict]:
    """In speed; or where neither has an engine, in the power that she needs."""
    now, before = (None if case.is_base else tolerant(service_state, each) for each in (case, case.base))
    if now is None or before is None or not np.isfinite(now.brake_power + before.brake_power):
        return
    name = case.base.name
    if case.has(propulsion.MCR) and case.base.has(propulsion.MCR):
        change = knots_gained(before.speed, now.speed)
        size = Amount(abs(change), units.KNOT, 4)
        if not change:
            yield Verdict(tr("as fast as {base}", base=name))
        else:
            yield Verdict(
                tr("{speed} more than {base}", speed=size, base=name)
                if change > 0
                else tr("{speed} less than {base}", speed=size, base=name)
            )
    elif not (case.has(propulsion.MCR) or case.base.has(propulsion.MCR) or case.differs(general.DESIGN_SPEED)):
        after, first = (required_mcr(each) * each.number(propulsion.COUNT) for each in (case, case.base))
        share = Amount(round(100 * abs(after / first - 1), 1), units.PERCENT)
        if share.value:
            yield Verdict(
                tr("{share} more power than {base}", share=share, base=name)
                if after > first
                else tr("{share} less power than {base}", share=share, base=name)
            )
