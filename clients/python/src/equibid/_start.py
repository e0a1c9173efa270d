"""The caller's platforms and choices, as the protocol's messages."""

from collections.abc import Sequence
from typing import Literal, TypeAlias

from equibid._check import check_counts, check_numbers, checked_id, choose
from equibid._platform import Platform, levels_of
from equibid.v1 import solver_pb2 as pb

Algorithm: TypeAlias = Literal["guided", "bisect", "median-of-medians", "branch-out", "exhaustive"]

ALGORITHMS = {
    "guided": pb.ALGORITHM_GUIDED,
    "bisect": pb.ALGORITHM_BISECT,
    "median-of-medians": pb.ALGORITHM_MEDIAN_OF_MEDIANS,
    "branch-out": pb.ALGORITHM_BRANCH_OUT,
    "exhaustive": pb.ALGORITHM_EXHAUSTIVE,
}

_SHAPES = {"concave": pb.SHAPE_CONCAVE, "monotone": pb.SHAPE_MONOTONE}


def to_platforms(
    platforms: Sequence[Platform], prediction: pb.Solution | None
) -> list[pb.Platform]:
    earlier = {each.platform_id: each for each in prediction.allocations} if prediction else {}
    messages = []
    for platform in platforms:
        if not isinstance(platform, Platform):
            raise TypeError(f"platforms holds a {type(platform).__name__}; each must be a Platform")
        try:
            messages.append(_to_platform(platform, earlier.get(platform.id)))
        except (TypeError, ValueError) as fault:
            raise ValueError(f"bad platform {platform.id!r}: {fault}") from None
    return messages


def _to_platform(platform: Platform, earlier: pb.Allocation | None) -> pb.Platform:
    if not callable(platform.connector):
        raise TypeError("connector must be a function")
    check_counts(1, levels=platform.levels, concurrency=platform.concurrency)
    check_numbers(
        prediction=platform.prediction, min_spend=platform.min_spend, max_spend=platform.max_spend
    )
    if platform.levels is None and len(platform.bids) == 0:
        raise ValueError("it needs levels or bids")
    message = pb.Platform(
        id=checked_id("id", platform.id),
        levels=levels_of(platform),
        bids=platform.bids,
        shape=choose("shape", platform.shape, _SHAPES),
        prediction=platform.prediction,
        min_spend=platform.min_spend,
        max_spend=platform.max_spend,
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
