"""Connectors' replies and the caller's own answers, checked before they are sent."""

from collections.abc import Iterable, Iterator

from equibid._check import checked_count, checked_number, refusal
from equibid._platform import Answer, Measurement, Platform, Reply, levels_of


def read_reply(platform: Platform, level: int, reply: object) -> tuple[list[Answer], str | None]:
    """Every answer that can be saved from a reply, and the first thing wrong with the rest."""
    if not isinstance(reply, Reply):
        return [], str(refusal("it", reply, 'a Reply or "later"'))
    answers: list[Answer] = []
    faults: list[str] = []

    def save(measurement: object, where: str = "") -> bool:
        try:
            answers.append(_to_answer(platform, measurement))
        except ValueError as fault:
            faults.append(f"{where}{fault}")
            return False
        return True

    cost, value = reply.cost, reply.value
    if not save(
        Measurement(level=level, cost=cost, value=value, marginal_cost=reply.marginal_cost)
    ):
        save(Measurement(level=level, cost=cost, value=value))
    try:
        for index, measurement in enumerate(reply.volunteered):
            save(measurement, f"in volunteered[{index}], ")
    except Exception as error:  # It is the caller's iterable, or none at all.
        faults.append(f"volunteered cannot be read: {error!r}")
    return answers, next(iter(faults), None)


def read_answers(platforms: Iterable[Platform], answers: Iterable[Answer]) -> Iterator[Answer]:
    """Copies of the answers that a solve was given to start with."""
    by_id = {platform.id: platform for platform in platforms}
    for index, answer in enumerate(answers):
        try:
            if not isinstance(answer, Answer) or answer.platform_id not in by_id:
                raise ValueError("it must be an Answer with the id of one of the platforms")
            yield _to_answer(by_id[answer.platform_id], answer)
        except ValueError as fault:
            raise ValueError(f"bad answer at index {index}: {fault}") from None


def _to_answer(platform: Platform, measurement: object) -> Answer:
    """A copy in Python's own numbers. Raises ValueError if the daemon would refuse it."""
    if not isinstance(measurement, Measurement):
        raise refusal("it", measurement, "a Measurement")
    marginal_cost = measurement.marginal_cost
    return Answer(
        platform_id=platform.id,
        level=checked_count("level", measurement.level, 1, levels_of(platform)),
        cost=checked_number("cost", measurement.cost),
        value=checked_number("value", measurement.value),
        marginal_cost=None
        if marginal_cost is None
        else checked_number("marginal_cost", marginal_cost),
    )
