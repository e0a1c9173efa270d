"""A call with one request and one reply, for asyncio."""

import asyncio
import contextlib
from typing import TypeVar

import grpc

from equibid._transport.status import from_status

_Reply = TypeVar("_Reply")


async def reply_to(call: "grpc.Future[_Reply]") -> _Reply:
    """Waits for the call without holding a thread. Closing its channel cancels it."""
    loop = asyncio.get_running_loop()
    done = asyncio.Event()

    def wake(_: object) -> None:
        with contextlib.suppress(RuntimeError):  # The loop may have closed.
            loop.call_soon_threadsafe(done.set)

    call.add_done_callback(wake)
    await done.wait()
    try:
        return call.result()
    except grpc.RpcError as cause:
        raise from_status(cause) from cause
