"""Carries one conversation through as many streams as it takes."""

import asyncio
import math
import time
from collections.abc import Callable
from dataclasses import dataclass

from equibid._backoff import backoff
from equibid._connection import Endpoint
from equibid._error import EquibidError
from equibid._outbox import Outbox
from equibid._stream import run_stream
from equibid.v1 import solver_pb2 as pb

_FIRST_DELAY = 0.1
_MOST_DELAY = 10.0


@dataclass(kw_only=True)
class Reconnector:
    endpoint: Endpoint
    start: pb.Start
    outbox: Outbox
    on_queries: Callable[[pb.Queries], None]
    on_reconnect: Callable[[EquibidError], object] | None
    is_busy: Callable[[], bool]
    """True while giving up would waste a query that is being paid for."""
    connect_timeout: float
    reconnect_timeout: float

    _reached: bool = False
    _rounds: int = -1
    _opened_at: float = math.inf
    # The failures since the daemon last did something useful, and when they began.
    _failures: int = 0
    _failing_since: float = 0

    async def run(self) -> pb.Solution:
        while True:
            self._opened_at = math.inf
            try:
                return await run_stream(self.endpoint, self.start, self.outbox, self._on_response)
            except EquibidError as error:
                if error.code != "unavailable":
                    raise
                delay = self._delay_after(error)
            await asyncio.sleep(delay)

    def _on_response(self, response: pb.SolveResponse) -> None:
        self._reached = True
        if not response.HasField("queries"):
            return
        if response.queries.progress.rounds != self._rounds:
            self._failures = 0
        self._rounds = response.queries.progress.rounds
        self._opened_at = min(self._opened_at, time.monotonic())
        self.on_queries(response.queries)

    def _delay_after(self, error: EquibidError) -> float:
        """How long to wait before the next attempt. Raises if there is to be none."""
        now = time.monotonic()
        # A daemon that reopens the same round and fails at once is still down.
        if self._failures == 0 or now - self._opened_at > _MOST_DELAY:
            self._failures, self._failing_since = 0, now
        self._failures += 1
        timeout = self.reconnect_timeout if self._reached else self.connect_timeout
        left = math.inf if self.is_busy() else self._failing_since + timeout - now
        if left <= 0:
            raise EquibidError("unavailable", self._describe(error)) from error.__cause__
        if self._reached and self.on_reconnect:
            self.on_reconnect(error)
        return min(backoff(self._failures, _FIRST_DELAY, _MOST_DELAY), left)

    def _describe(self, error: EquibidError) -> str:
        address = self.endpoint.address
        if self._reached:
            return (
                f"the daemon at {address} was unavailable for {self.reconnect_timeout} s: {error}"
            )
        return (
            f"cannot reach a daemon at {address} ({error}). Check that `equibid serve` is running "
            "there, and that client and daemon agree on TLS and certificates."
        )
