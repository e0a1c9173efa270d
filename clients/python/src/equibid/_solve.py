"""The client's one entry point."""

import asyncio
import uuid
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from equibid._check import (
    check_counts,
    check_numbers,
    checked_count,
    checked_id,
    checked_seconds,
    choose,
)
from equibid._connection import DEFAULT_ADDRESS, Endpoint, Tls
from equibid._dispatcher import Dispatcher
from equibid._ending import run_to_end
from equibid._error import EquibidError
from equibid._outbox import Outbox
from equibid._platform import Answer, Platform
from equibid._reconnect import Reconnector
from equibid._reply import read_answers
from equibid._start import ALGORITHMS, Algorithm, to_platforms
from equibid.v1 import solver_pb2 as pb


@dataclass(frozen=True, slots=True, kw_only=True)
class Progress:
    """Where the search stood when it chose a round."""

    session_id: str
    queries: int
    rounds: int
    pending: int
    """The round's unanswered queries."""
    value: float | None
    """The value of the best plan so far, if there is one."""
    upper_bound: float | None
    """No plan has more value than this, if the answers prove a bound."""


async def solve(
    platforms: Iterable[Platform],
    *,
    budget: float | None = None,
    target_roas: float | None = None,
    target_cpa: float | None = None,
    algorithm: Algorithm = "guided",
    gap: float = 0,
    max_queries: int | None = None,
    prediction: pb.Solution | None = None,
    session_id: str | None = None,
    answers: Iterable[Answer] = (),
    address: str = DEFAULT_ADDRESS,
    token: str | None = None,
    tls: Tls | bool = False,
    allow_plaintext_token: bool = False,
    retries: int = 3,
    retry_delay: float = 0.25,
    connect_timeout: float = 1,
    reconnect_timeout: float = 3600,
    stop: asyncio.Event | None = None,
    on_progress: Callable[[Progress], object] | None = None,
    on_reconnect: Callable[[EquibidError], object] | None = None,
) -> pb.Solution:
    """Finds the bids with the most value, asking the platforms' connectors as little as it can.

    Look at the solution's `status`: a connector that failed or replied "later", `max_queries` and
    `stop` all give the best plan so far, as STATUS_STOPPED, and the session can be resumed.

    Cancelling it, as `asyncio.timeout` does, cancels the running connectors and sends the answers
    that it has. The CancelledError's `__cause__` is then an `EquibidError` that holds them.

    Args:
        budget: The most total cost. Give it, a target, or a `max_spend` on every platform.
        target_roas: The least total value per unit of cost. Not together with `target_cpa`.
        target_cpa: The most total cost per unit of value.
        gap: End once bound <= value * (1 + gap). 0 is exact.
        max_queries: The most queries over the session's whole life.
        prediction: An earlier solution to start near. A platform's own `prediction` comes first.
        session_id: Starts or resumes the session of this id. Default: a random id.
        answers: Answers that you already have. Their levels are never put to a connector.
        address: The daemon's HOST:PORT.
        token: A bearer token. Beyond loopback it needs `tls` or `allow_plaintext_token`.
        tls: True is TLS with gRPC's own roots.
        retries: How many more times to call a connector that raises.
        retry_delay: About how many seconds to wait before the first retry; it doubles each time.
        connect_timeout: Seconds to keep trying a daemon that has not been reached yet.
        reconnect_timeout: Seconds to keep trying a daemon that was lost, and in any case while a
            connector is running.
        stop: Once set, lets the running connectors finish and returns the best plan so far.
        on_progress: Called as each round opens, and again if a reconnection reopens it.
        on_reconnect: Called with the reason before each new attempt to reach a lost daemon.

    Raises:
        EquibidError: With the session's id and answers, once there is a session.
    """
    outbox = Outbox()
    try:
        platforms = list(platforms)
        endpoint = Endpoint(address, token, tls, allow_plaintext_token)
        check_numbers(budget=budget, target_roas=target_roas, target_cpa=target_cpa, gap=gap)
        check_counts(0, max_queries=max_queries)
        start = pb.Start(
            session_id=str(uuid.uuid4())
            if session_id is None
            else checked_id("session_id", session_id),
            problem=pb.Problem(
                platforms=to_platforms(platforms, prediction),
                budget=budget,
                target_roas=target_roas,
                target_cpa=target_cpa,
            ),
            options=pb.Options(
                algorithm=choose("algorithm", algorithm, ALGORITHMS),
                gap=gap,
                max_queries=max_queries,
            ),
        )
        dispatcher = Dispatcher(
            platforms,
            outbox,
            stop or asyncio.Event(),
            checked_count("retries", retries, 0),
            checked_seconds("retry_delay", retry_delay),
        )
        connect_timeout = checked_seconds("connect_timeout", connect_timeout)
        reconnect_timeout = checked_seconds("reconnect_timeout", reconnect_timeout)
        for answer in read_answers(platforms, answers):
            outbox.add(answer)
    except (TypeError, ValueError) as fault:
        raise EquibidError("invalid-argument", str(fault)) from None

    def on_queries(queries: pb.Queries) -> None:
        if on_progress:
            on_progress(_to_progress(start.session_id, queries))
        dispatcher.ask(queries.queries)

    reconnector = Reconnector(
        endpoint=endpoint,
        start=start,
        outbox=outbox,
        on_queries=on_queries,
        on_reconnect=on_reconnect,
        is_busy=lambda: dispatcher.busy,
        connect_timeout=connect_timeout,
        reconnect_timeout=reconnect_timeout,
    )
    return await run_to_end(reconnector, dispatcher)


def _to_progress(session_id: str, queries: pb.Queries) -> Progress:
    progress = queries.progress
    return Progress(
        session_id=session_id,
        queries=progress.queries,
        rounds=progress.rounds,
        pending=len(queries.queries),
        value=progress.value if progress.HasField("value") else None,
        upper_bound=progress.upper_bound if progress.HasField("upper_bound") else None,
    )
