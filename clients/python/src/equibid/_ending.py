"""The ways that a solve ends: a solution, an error or a cancellation. None loses an answer."""

import asyncio

from equibid._dispatcher import Dispatcher
from equibid._error import EquibidError
from equibid._reconnect import Reconnector
from equibid.v1 import solver_pb2 as pb

# Seconds that a cancelled solve waits for the daemon to acknowledge its last answers.
_ABORT_GRACE = 1.0


async def run_to_end(reconnector: Reconnector, dispatcher: Dispatcher) -> pb.Solution:
    def in_session(error: EquibidError) -> EquibidError:
        error.session_id = reconnector.start.session_id
        error.answers = reconnector.outbox.answers
        if conversation.done() and not conversation.cancelled() and not conversation.exception():
            error.solution = conversation.result()
        return error

    watcher = asyncio.create_task(dispatcher.watch_stop())
    conversation = asyncio.create_task(reconnector.run())
    try:
        await asyncio.wait([conversation])  # Unlike a bare await, this does not pass on a cancel.
        solution = conversation.result()
        if dispatcher.invalid_reply:
            raise EquibidError("invalid-reply", dispatcher.invalid_reply)
        return solution
    except asyncio.CancelledError as cancellation:
        dispatcher.abort()
        await asyncio.wait([conversation], timeout=_ABORT_GRACE)
        raise cancellation from in_session(EquibidError("aborted", "the solve was cancelled"))
    except EquibidError as error:
        in_session(error)
        raise
    except Exception as cause:
        raise in_session(EquibidError("internal", repr(cause))) from cause
    finally:
        watcher.cancel()
        conversation.cancel()
        dispatcher.abort()
