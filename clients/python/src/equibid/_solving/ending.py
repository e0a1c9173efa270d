"""The ways that a solve ends: a solution, an error or a cancellation. None loses an answer."""

import asyncio

from equibid._error import EquibidError, to_error
from equibid._solving.conversation import Conversation
from equibid.v1 import solver_pb2 as pb

# Seconds that a cancelled solve waits for the daemon to acknowledge its last answers.
_ABORT_GRACE = 1.0


async def run_to_end(conversation: Conversation, session_id: str) -> pb.Solution:
    dispatcher = conversation.dispatcher

    def in_session(error: EquibidError) -> EquibidError:
        error.session_id = session_id
        error.answers = conversation.outbox.answers
        error.unavailable = conversation.outbox.unavailable
        error.solution = conversation.solution
        return error

    watcher = asyncio.create_task(dispatcher.watch_stop())
    running = asyncio.create_task(conversation.run())
    try:
        await asyncio.wait([running])  # Unlike a bare await, this does not pass on a cancel.
        solution = running.result()
        if dispatcher.invalid_reply:
            raise EquibidError("invalid-reply", dispatcher.invalid_reply)
        return solution
    except asyncio.CancelledError as cancellation:
        dispatcher.abort()
        await asyncio.wait([running], timeout=_ABORT_GRACE)
        raise cancellation from in_session(EquibidError("aborted", "the solve was cancelled"))
    except Exception as cause:
        error = in_session(to_error(cause))
        raise error from error.__cause__
    finally:
        watcher.cancel()
        running.cancel()  # This also keeps asyncio from logging an error that it has ended with.
        dispatcher.abort()
