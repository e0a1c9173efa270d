"""Puts queries to connectors, each level once, and their answers in the outbox."""

import asyncio
import contextlib
import inspect
from collections import deque
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field

from equibid._backoff import backoff
from equibid._error import EquibidError, TerminalError, UnavailableLevelError
from equibid._platform import Platform, Query, UnavailableLevel
from equibid._solving.outbox import Outbox
from equibid._solving.reply import read_reply
from equibid.v1 import solver_pb2 as pb

_DEFAULT_CONCURRENCY = 8
_MOST_RETRY_DELAY = 60.0
# The daemon keeps no more of a failure's message.
_MOST_FAILURE_CHARACTERS = 1000


@dataclass
class _Lane:
    """The queries that wait for one connector, and how many more calls it may take."""

    room: int
    waiting: deque[pb.Query] = field(default_factory=deque)


class Dispatcher:
    """However the solve ends early, the closing message waits for the running connectors."""

    def __init__(
        self,
        platforms: Sequence[Platform],
        outbox: Outbox,
        stop: asyncio.Event,
        retries: int,
        retry_delay: float,
    ) -> None:
        self.invalid_reply: str | None = None
        self._platforms = {platform.id: platform for platform in platforms}
        self._lanes = _lanes_of(platforms)
        self._outbox = outbox
        self._stop = stop
        self._retries = retries
        self._retry_delay = retry_delay
        self._workers: set[asyncio.Task[None]] = set()
        self._stopping = asyncio.Event()
        self._aborted = False
        self._postponed: list[pb.Query] = []
        self._failure: pb.Failure | None = None

    @property
    def busy(self) -> bool:
        return bool(self._workers)

    def ask(self, queries: Iterable[pb.Query]) -> None:
        for query in filter(self._outbox.claim, queries):
            lane = self._lanes.get(query.platform_id)
            if lane is None:
                message = f"the daemon asked about an unknown platform, {query.platform_id!r}"
                raise EquibidError("internal", message)
            lane.waiting.append(query)
            if lane.room > 0:
                lane.room -= 1
                worker = asyncio.create_task(self._work(lane))
                self._workers.add(worker)
                worker.add_done_callback(self._retire)

    async def watch_stop(self) -> None:
        """Waits for the caller's stop, and closes once the running calls have finished."""
        await self._stop.wait()
        self._stopping.set()
        self._close_if_stuck()

    def abort(self) -> None:
        """Starts no more calls, cancels the running ones, and closes without them."""
        self._aborted = True
        self._stopping.set()
        self._outbox.close(pb.SolveRequest(stop=pb.Stop()))
        for worker in self._workers:
            worker.cancel()

    async def _work(self, lane: _Lane) -> None:
        while lane.waiting:
            await self._measure(lane.waiting.popleft())
        lane.room += 1

    def _retire(self, worker: asyncio.Task[None]) -> None:
        self._workers.remove(worker)
        self._close_if_stuck()

    async def _measure(self, query: pb.Query) -> None:
        platform = self._platforms[query.platform_id]
        bid = query.bid if query.HasField("bid") else query.level
        for calls in range(1, self._retries + 2):
            if self._stop.is_set() or self._stopping.is_set() or self._outbox.has(query):
                return
            try:
                reply = platform.connector(Query(platform.id, query.level, bid))
                outcome = await reply if inspect.isawaitable(reply) else reply
            except UnavailableLevelError:
                struck = UnavailableLevel(platform_id=platform.id, level=query.level)
                return self._outbox.add(struck)
            # A connector can meet a cancellation that is not ours, in a task that it awaits.
            except (Exception, asyncio.CancelledError) as error:
                if self._aborted or self._outbox.has(query):
                    return
                if isinstance(error, TerminalError) or calls > self._retries:
                    return self._fail(query, str(error) or type(error).__name__)
                with contextlib.suppress(TimeoutError):
                    async with asyncio.timeout(
                        backoff(calls, self._retry_delay, _MOST_RETRY_DELAY)
                    ):
                        await self._stopping.wait()
            else:
                return self._accept(platform, query, outcome)

    def _accept(self, platform: Platform, query: pb.Query, reply: object) -> None:
        if isinstance(reply, str) and reply == "later":
            return self._postponed.append(query)
        answers, fault = read_reply(platform, query.level, reply)
        for answer in answers:
            self._outbox.add(answer)
        if fault:
            message = f"bad reply from {platform.id!r} at level {query.level}: {fault}"
            self.invalid_reply = self.invalid_reply or message
            self._fail(query, f"bad reply: {fault}")

    def _fail(self, query: pb.Query, reason: str) -> None:
        message = reason[:_MOST_FAILURE_CHARACTERS].encode(errors="replace").decode()
        failure = pb.Failure(platform_id=query.platform_id, level=query.level, message=message)
        self._failure = self._failure or failure
        self._stopping.set()

    def _close_if_stuck(self) -> None:
        if self.busy:
            return
        if self._failure:
            self._outbox.close(pb.SolveRequest(failure=self._failure))
        elif self._stopping.is_set():
            self._outbox.close(pb.SolveRequest(stop=pb.Stop()))
        elif not all(map(self._outbox.has, self._postponed)):
            self._outbox.close(pb.SolveRequest(stop=pb.Stop(waiting=True)))


def _lanes_of(platforms: Sequence[Platform]) -> dict[str, _Lane]:
    """Each platform's lane. There is one for each connector, with the lowest limit given."""
    sharing: dict[Hashable, list[Platform]] = {}
    for platform in platforms:
        # Each mention of a bound method is a new object, but an equal one.
        connector = platform.connector
        key = connector if inspect.ismethod(connector) else id(connector)
        sharing.setdefault(key, []).append(platform)
    lanes = {}
    for group in sharing.values():
        limits = (platform.concurrency for platform in group if platform.concurrency)
        lane = _Lane(room=min(limits, default=_DEFAULT_CONCURRENCY))
        lanes.update({platform.id: lane for platform in group})
    return lanes
