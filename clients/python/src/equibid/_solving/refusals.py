"""Finds a differing answer among those that a finished session may not have read."""

from collections.abc import Sequence

from equibid._platform import AnyAnswer, amounts_of
from equibid._transport.dialer import Dialer
from equibid._transport.unary import reply_to
from equibid.v1 import solver_pb2 as pb


async def find_refusals(
    dialer: Dialer, answers: Sequence[AnyAnswer], solution: pb.Solution
) -> list[pb.Warning]:
    """A warning of the first such answer, unless the solution already has one of its kind."""
    code = pb.WARNING_CODE_ANSWER_REFUSED
    if not answers or any(warning.code == code for warning in solution.warnings):
        return []
    request = pb.GetSessionRequest(session_id=solution.session_id)
    response = await dialer.persist(
        lambda stub: reply_to(stub.GetSession.future(request, metadata=dialer.metadata))
    )
    stored: dict[tuple[str, int], tuple[float, float] | None] = {}
    for landscape in response.session.landscapes:
        for each in landscape.measurements:
            stored[landscape.platform_id, each.level] = (each.cost, each.value)
        for level in landscape.unavailable_levels:
            stored[landscape.platform_id, level] = None
    for answer in answers:
        platform_id, level = key = (answer.platform_id, answer.level)
        if key in stored and stored[key] != amounts_of(answer):
            message = (
                f"the answer for {platform_id!r} at level {level} differs from the earlier one, "
                "which stands; set correction to replace it"
            )
            return [pb.Warning(code=code, message=message, platform_id=platform_id, levels=[level])]
    return []
