"""One `Solve` stream, for asyncio. gRPC's threads and statuses stay in this file.

This uses gRPC's blocking API, because `grpc.aio` replaces the daemon's status with INTERNAL when
a write races with the end of the stream, and whether to reconnect depends on that status.
"""

import asyncio
import contextlib
import queue
import threading
from collections.abc import Callable, Iterator

import grpc

from equibid._connection import Endpoint
from equibid._error import EquibidError, ErrorCode, printable
from equibid._outbox import Outbox
from equibid.v1 import solver_pb2 as pb
from equibid.v1.solver_pb2_grpc import SolverServiceStub

_CODES: dict[grpc.StatusCode, ErrorCode] = {
    grpc.StatusCode.INVALID_ARGUMENT: "invalid-argument",
    grpc.StatusCode.FAILED_PRECONDITION: "conflict",
    grpc.StatusCode.UNAUTHENTICATED: "unauthenticated",
    grpc.StatusCode.PERMISSION_DENIED: "unauthenticated",
    grpc.StatusCode.RESOURCE_EXHAUSTED: "limit-exceeded",
    grpc.StatusCode.ABORTED: "superseded",
    grpc.StatusCode.UNAVAILABLE: "unavailable",
    # The client sets no deadline, so these two come from a proxy or a daemon that is going down.
    grpc.StatusCode.DEADLINE_EXCEEDED: "unavailable",
    grpc.StatusCode.CANCELLED: "unavailable",
}

# How gRPC words a connection that was cut, under the codes INTERNAL and UNKNOWN.
_CUT = ("RST_STREAM", "Stream removed")


async def run_stream(
    endpoint: Endpoint,
    start: pb.Start,
    outbox: Outbox,
    on_response: Callable[[pb.SolveResponse], None],
) -> pb.Solution:
    """Sends `start` and the outbox, and passes on each response until the solution."""
    loop = asyncio.get_running_loop()
    requests: queue.SimpleQueue[pb.SolveRequest | None] = queue.SimpleQueue()
    inbox: asyncio.Queue[pb.SolveResponse | EquibidError] = asyncio.Queue()

    def relay(responses: Iterator[pb.SolveResponse]) -> None:
        with contextlib.suppress(RuntimeError):  # The loop may have closed.
            for each in _until_error(responses):
                loop.call_soon_threadsafe(inbox.put_nowait, each)

    channel = endpoint.open_channel()
    try:
        requests.put(pb.SolveRequest(start=start))
        outbox.attach(requests.put)
        call = SolverServiceStub(channel).Solve(
            iter(requests.get, None), metadata=endpoint.metadata
        )
        threading.Thread(target=relay, args=(call,), name="equibid", daemon=True).start()
        while not isinstance(response := await inbox.get(), EquibidError):
            if response.HasField("solution"):
                return response.solution
            on_response(response)
        raise response
    finally:
        outbox.detach()
        channel.close()
        requests.put(None)  # Frees gRPC's writer. On an open stream, it would count as `stop`.


def _until_error(
    responses: Iterator[pb.SolveResponse],
) -> Iterator[pb.SolveResponse | EquibidError]:
    try:
        yield from responses
    except grpc.RpcError as cause:
        details = cause.details() or cause.code().name
        cut = any(words in details for words in _CUT)
        code = _CODES.get(cause.code(), "unavailable" if cut else "internal")
        error = EquibidError(code, printable(details))
        error.__cause__ = cause
        yield error
    else:
        yield EquibidError("internal", "the daemon ended the stream with no solution")
