"""Carries one solve through as many streams as it takes."""

import math
import time
from dataclasses import dataclass

from equibid._solving.dispatcher import Dispatcher
from equibid._solving.news import News
from equibid._solving.outbox import Outbox
from equibid._solving.refusals import find_refusals
from equibid._solving.stream import run_stream
from equibid._transport.dialer import MOST_DELAY, Dialer
from equibid.v1 import solver_pb2 as pb
from equibid.v1.solver_pb2_grpc import SolverServiceStub


@dataclass
class Conversation:
    dialer: Dialer
    outbox: Outbox
    dispatcher: Dispatcher
    news: News
    solution: pb.Solution | None = None

    _rounds: int = -1

    async def run(self) -> pb.Solution:
        # Giving up while a connector runs would waste a query that is being paid for.
        solution = await self.dialer.persist(self._attempt, lambda: self.dispatcher.busy)
        self.solution = solution
        solution.warnings.extend(await find_refusals(self.dialer, self.outbox.overflow, solution))
        self.news.tell_refusals(solution)
        return solution

    async def _attempt(self, stub: SolverServiceStub) -> pb.Solution:
        opened_at = math.inf

        def on_queries(queries: pb.Queries) -> None:
            nonlocal opened_at
            opened_at = min(opened_at, time.monotonic())
            self._open_round(queries)

        try:
            return await run_stream(stub, self.dialer.metadata, self.outbox, on_queries)
        finally:
            # A daemon that reopens the same round and fails at once is still down.
            if time.monotonic() - opened_at > MOST_DELAY:
                self.dialer.end_outage()

    def _open_round(self, queries: pb.Queries) -> None:
        if queries.progress.rounds != self._rounds:
            self._rounds = queries.progress.rounds
            self.dialer.end_outage()
        self.news.tell_round(queries)
        self.dispatcher.ask(queries.queries)
