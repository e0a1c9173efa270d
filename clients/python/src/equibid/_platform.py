"""Platforms, and what their connectors are asked and reply."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal, TypeAlias


@dataclass(frozen=True, slots=True)
class Query:
    """What a connector is asked."""

    platform_id: str
    level: int
    """From 1 to the length of the ladder."""
    bid: float
    """The level's bid, or the level itself where the platform has no `bids`."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Measurement:
    """What one level costs and yields."""

    level: int
    cost: float
    """The whole cost at this level, not the step from the level below."""
    value: float
    """The whole value at this level."""
    marginal_cost: float | None = None
    """Δcost / Δvalue of the step up from the level below, if known. It saves queries."""
    bid: float | None = None
    """The bid that was measured. It must be the level's, as a `Query` would give it."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Answer(Measurement):
    """A measurement, and the platform it is of."""

    platform_id: str
    correction: bool = False
    """Replaces the earlier answer for this level, in a finished session too."""


@dataclass(frozen=True, slots=True, kw_only=True)
class UnavailableLevel:
    """The answer that a level cannot be measured. It is never asked again or planned on."""

    platform_id: str
    level: int
    bid: float | None = None
    correction: bool = False


AnyAnswer: TypeAlias = Answer | UnavailableLevel


@dataclass(frozen=True, slots=True, kw_only=True)
class Reply:
    """What the level that was asked for costs and yields, as in a `Measurement`."""

    cost: float
    value: float
    marginal_cost: float | None = None
    bid: float | None = None
    volunteered: Sequence[Measurement] = ()
    """Other levels of this platform that came with the answer. They will not be asked."""


_Outcome: TypeAlias = Reply | Literal["later"]

Connector: TypeAlias = Callable[[Query], Awaitable[_Outcome] | _Outcome]
"""Measures one level. It is not called again for a level once it has replied.

It may reply "later" when the answer is not there yet: the solve then answers what it can and
stops, to be resumed by its session id. It raises `UnavailableLevelError` to strike the level from
the ladder. After any other error but a `TerminalError` it is called again. It runs on the event
loop, so give blocking work to `asyncio.to_thread`.
"""


@dataclass(frozen=True, slots=True)
class Platform:
    """One place to bid, and the connector that measures it. Give `levels` or `bids`."""

    id: str
    """Unique in the problem."""
    connector: Connector
    _: KW_ONLY
    levels: int | None = None
    """How many levels the ladder has, not counting level 0, "do not bid"."""
    bids: Sequence[float] = ()
    """The bid at each level, from the cheapest to the dearest."""
    prediction: float | None = None
    """A guess at the optimal level. It may be fractional, and cannot change the result."""
    shape: Literal["concave", "monotone"] | None = None
    """What the proof may assume of levels that were not measured. Default: concave, but tested
    with a query or two where the proof leans on it most."""
    min_spend: float | None = None
    """The least cost on this platform."""
    max_spend: float | None = None
    """The most cost on this platform; equal to `min_spend` to pin it."""
    current_level: float | None = None
    """Today's level, which may be fractional. Give it for every platform or for none."""
    max_change: float | None = None
    """Keeps the cost within this share of the cost at `current_level`: 0.3 is 30%."""
    concurrency: int | None = None
    """The most calls of `connector` at one time. Platforms that share one connector share the
    lowest limit that any of them gives. Default: 8."""


@dataclass(frozen=True, slots=True)
class Group:
    """Limits on the total cost of some platforms, such as all video or one region."""

    id: str
    """Unique among the groups and the platforms."""
    platform_ids: Sequence[str]
    _: KW_ONLY
    min_spend: float | None = None
    max_spend: float | None = None


def amounts_of(answer: AnyAnswer) -> tuple[float, float] | None:
    """What two answers for one level must agree on."""
    return (answer.cost, answer.value) if isinstance(answer, Answer) else None


def levels_of(platform: Platform) -> int:
    return len(platform.bids) if platform.levels is None else platform.levels
