"""The caller's platforms and outcomes, as the protocol's messages.

What the wire would silently change is refused here. Dates and combinations are the daemon's to
judge.
"""

import datetime
from collections.abc import Iterable, Iterator

from equibid._check import (
    blaming,
    check_counts,
    check_kind,
    checked_flag,
    checked_id,
    checked_number,
    checked_numbers,
    choose,
    refusal,
)
from equibid._steering.platform import Day, Outcome, SteerPlatform
from equibid.v1 import solver_pb2 as pb

_CONTROLS = {
    "bid": pb.CONTROL_BID,
    "budget": pb.CONTROL_BUDGET,
    "target-roas": pb.CONTROL_TARGET_ROAS,
}


def to_platforms(platforms: Iterable[SteerPlatform]) -> Iterator[pb.SteerPlatform]:
    for platform in platforms:
        check_kind("platforms", platform, SteerPlatform)
        with blaming(f"platform {platform.id!r}"):
            check_counts(0, hold_days=platform.hold_days)
            yield pb.SteerPlatform(
                id=checked_id("id", platform.id),
                control=choose("control", platform.control, _CONTROLS),
                hold_days=platform.hold_days,
                **checked_numbers(
                    min_setting=platform.min_setting,
                    max_setting=platform.max_setting,
                    max_change=platform.max_change,
                    min_spend=platform.min_spend,
                    max_spend=platform.max_spend,
                    value_delay_days=platform.value_delay_days,
                    current_setting=platform.current_setting,
                ),
            )


def to_outcomes(outcomes: Iterable[Outcome]) -> Iterator[pb.Outcome]:
    for index, outcome in enumerate(outcomes):
        check_kind("outcomes", outcome, Outcome)
        with blaming(f"outcome at index {index}"):
            yield pb.Outcome(
                platform_id=checked_id("platform_id", outcome.platform_id),
                date=to_date("date", outcome.date),
                cost=checked_number("cost", outcome.cost),
                value=checked_number("value", outcome.value),
                unusual=checked_flag("unusual", outcome.unusual),
                **checked_numbers(setting=outcome.setting),
            )


def to_date(name: str, given: Day) -> str:
    if isinstance(given, str):
        return checked_id(name, given)
    # A datetime is a date to Python, but which day it means depends on the time zone.
    if isinstance(given, datetime.date) and not isinstance(given, datetime.datetime):
        return given.isoformat()
    raise refusal(name, given, "a date with no time of day, or a string YYYY-MM-DD")
