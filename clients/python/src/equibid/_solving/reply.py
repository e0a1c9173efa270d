"""Connectors' replies and the caller's own answers, checked before they are sent."""

import math
from collections.abc import Iterable
from dataclasses import replace

from equibid._check import blaming, checked_count, checked_flag, checked_number, refusal
from equibid._platform import (
    Answer,
    AnyAnswer,
    Measurement,
    Platform,
    Reply,
    levels_of,
)

# A bid that was computed another way may differ from its label by this share, in rounding.
_BID_TOLERANCE = 1e-9


def read_reply(platform: Platform, level: int, reply: object) -> tuple[list[Answer], str | None]:
    """Every answer that can be saved from a reply, and the first thing wrong with the rest."""
    if not isinstance(reply, Reply):
        return [], str(refusal("it", reply, 'a Reply or "later"'))
    try:
        _checked_level(platform, level, reply.bid)
    except ValueError as fault:  # A connector with this level wrong has the others wrong too.
        return [], str(fault)
    answers: list[Answer] = []
    faults: list[str] = []

    def save(measurement: object, where: str = "") -> bool:
        try:
            answers.append(_to_answer(platform, measurement))
        except ValueError as fault:
            faults.append(f"{where}{fault}")
            return False
        return True

    asked = Measurement(level=level, cost=reply.cost, value=reply.value)
    if not save(replace(asked, marginal_cost=reply.marginal_cost)):
        save(asked)
    try:
        for index, measurement in enumerate(reply.volunteered):
            save(measurement, f"in volunteered[{index}], ")
    except Exception as error:  # It is the caller's iterable, or none at all.
        faults.append(f"volunteered cannot be read: {error!r}")
    return answers, next(iter(faults), None)


def read_answers(platforms: Iterable[Platform], answers: Iterable[AnyAnswer]) -> list[AnyAnswer]:
    """Copies of the answers that a solve was given to start with."""
    by_id = {platform.id: platform for platform in platforms}
    copies: list[AnyAnswer] = []
    for index, answer in enumerate(answers):
        with blaming(f"answer at index {index}"):
            if not isinstance(answer, AnyAnswer) or answer.platform_id not in by_id:
                raise ValueError("it must be an Answer with the id of one of the platforms")
            platform = by_id[answer.platform_id]
            correction = checked_flag("correction", answer.correction)
            if isinstance(answer, Answer):
                copies.append(_to_answer(platform, answer, correction))
            else:
                level = _checked_level(platform, answer.level, answer.bid)
                copies.append(replace(answer, level=level, bid=None, correction=correction))
    return copies


def _to_answer(platform: Platform, measurement: object, correction: bool = False) -> Answer:
    """A copy in Python's own numbers. Raises ValueError if the daemon would refuse it."""
    if not isinstance(measurement, Measurement):
        raise refusal("it", measurement, "a Measurement")
    marginal_cost = measurement.marginal_cost
    return Answer(
        platform_id=platform.id,
        level=_checked_level(platform, measurement.level, measurement.bid),
        cost=checked_number("cost", measurement.cost),
        value=checked_number("value", measurement.value),
        marginal_cost=None
        if marginal_cost is None
        else checked_number("marginal_cost", marginal_cost),
        correction=correction,
    )


def _checked_level(platform: Platform, given: object, bid: object) -> int:
    level = checked_count("level", given, 1, levels_of(platform))
    if bid is not None:
        label = float(platform.bids[level - 1]) if level <= len(platform.bids) else level
        if not math.isclose(checked_number("bid", bid), label, rel_tol=_BID_TOLERANCE):
            raise refusal("bid", bid, f"{label}, the bid of level {level} (levels count from 1)")
    return level
