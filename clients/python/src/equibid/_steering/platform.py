"""Platforms that are steered, and what happened on them."""

import datetime
from dataclasses import KW_ONLY, dataclass
from typing import Literal, TypeAlias

Control: TypeAlias = Literal["bid", "budget", "target-roas"]
"""What a platform's setting is. A target CPA is a bid."""

Day: TypeAlias = datetime.date | str
"""A date in the advertiser's own time zone, or its YYYY-MM-DD."""


@dataclass(frozen=True, slots=True)
class SteerPlatform:
    """One platform or campaign, with one setting to turn."""

    id: str
    """Unique in the problem."""
    control: Control
    _: KW_ONLY
    min_setting: float | None = None
    max_setting: float | None = None
    max_change: float | None = None
    """The largest change at one time, as a share of the last setting. Default: 0.2."""
    hold_days: int | None = None
    """The fewest days between two changes. Default: 1."""
    min_spend: float | None = None
    """The least expected cost a day."""
    max_spend: float | None = None
    """The most expected cost a day."""
    value_delay_days: float | None = None
    """The mean wait until value is reported. Default: 0."""
    current_setting: float | None = None
    """The setting now in force. Default: that of the latest outcome, or the latest given."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Outcome:
    """What one platform cost and yielded on one day."""

    platform_id: str
    date: Day
    cost: float
    value: float
    """As far as it has been reported."""
    setting: float | None = None
    """The setting that it ran at. Default: the one that the session gave for that day."""
    unusual: bool = False
    """A sale, or broken tracking: the day counts toward the budget, but teaches nothing."""
