"""The caller's platforms and choices, as the protocol's messages."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, TypeAlias

from equibid._check import (
    blaming,
    check_counts,
    check_kind,
    checked_id,
    checked_numbers,
    choose,
    refusal,
)
from equibid._platform import Group, Platform, levels_of
from equibid.v1 import solver_pb2 as pb

Algorithm: TypeAlias = Literal["guided", "bisect", "median-of-medians", "branch-out", "exhaustive"]
Mixing: TypeAlias = Literal["any", "neighbours", "none"]

ALGORITHMS = {
    "guided": pb.ALGORITHM_GUIDED,
    "bisect": pb.ALGORITHM_BISECT,
    "median-of-medians": pb.ALGORITHM_MEDIAN_OF_MEDIANS,
    "branch-out": pb.ALGORITHM_BRANCH_OUT,
    "exhaustive": pb.ALGORITHM_EXHAUSTIVE,
}

MIXINGS = {"any": pb.MIXING_ANY, "neighbours": pb.MIXING_NEIGHBOURS, "none": pb.MIXING_NONE}

_SHAPES = {"concave": pb.SHAPE_CONCAVE, "monotone": pb.SHAPE_MONOTONE}


def to_platforms(
    platforms: Sequence[Platform], prediction: pb.Solution | None
) -> list[pb.Platform]:
    earlier = {each.platform_id: each for each in prediction.allocations} if prediction else {}
    messages = []
    for platform in platforms:
        check_kind("platforms", platform, Platform)
        with blaming(f"platform {platform.id!r}"):
            messages.append(_to_platform(platform, earlier.get(platform.id)))
    return messages


def to_groups(groups: Iterable[Group]) -> Iterator[pb.Group]:
    for group in groups:
        check_kind("groups", group, Group)
        with blaming(f"group {group.id!r}"):
            if isinstance(group.platform_ids, str):
                raise refusal("platform_ids", group.platform_ids, "a list of ids")
            yield pb.Group(
                id=checked_id("id", group.id),
                platform_ids=[checked_id("a platform id", each) for each in group.platform_ids],
                **checked_numbers(min_spend=group.min_spend, max_spend=group.max_spend),
            )


def _to_platform(platform: Platform, earlier: pb.Allocation | None) -> pb.Platform:
    if not callable(platform.connector):
        raise TypeError("connector must be a function")
    check_counts(1, levels=platform.levels, concurrency=platform.concurrency)
    if platform.levels is None and len(platform.bids) == 0:
        raise ValueError("it needs levels or bids")
    message = pb.Platform(
        id=checked_id("id", platform.id),
        levels=levels_of(platform),
        bids=platform.bids,
        shape=pb.SHAPE_UNSPECIFIED
        if platform.shape is None
        else choose("shape", platform.shape, _SHAPES),
        **checked_numbers(
            prediction=platform.prediction,
            min_spend=platform.min_spend,
            max_spend=platform.max_spend,
            current_level=platform.current_level,
            max_change=platform.max_change,
        ),
    )
    if earlier and platform.prediction is None:
        carried = sum(part.share * _level_on_ladder(part, message.bids) for part in earlier.mix)
        message.prediction = min(carried if earlier.mix else earlier.level, message.levels)
    return message


def _level_on_ladder(part: pb.LevelShare, bids: Sequence[float]) -> int:
    """Carries an earlier level over to today's ladder: by bid where both have bids."""
    if not (part.HasField("bid") and bids) or part.bid in bids[part.level - 1 : part.level]:
        return part.level
    return 1 + min(range(len(bids)), key=lambda index: abs(bids[index] - part.bid))
