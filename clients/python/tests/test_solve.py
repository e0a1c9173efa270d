import asyncio
from decimal import Decimal

import grpc
import pytest

from equibid import EquibidError, Measurement, Platform, Progress, Reply, solve
from equibid.v1 import solver_pb2 as pb


def one_round(heard, *platform_ids):
    """Asks level 1 of each platform, and ends once it has all answers or a closing message."""

    def script(requests, context):
        next(requests)
        queries = [{"platform_id": each, "level": 1} for each in platform_ids]
        yield pb.SolveResponse(queries={"queries": queries, "progress": {"value": 0, "rounds": 2}})
        for request in requests:
            heard.extend(request.answers.answers or [request.failure])
            if len(heard) == len(platform_ids) or not request.HasField("answers"):
                break
        yield pb.SolveResponse(solution={"value": 7})

    return script


def run(address, connector, **arguments):
    platforms = [Platform("a", connector, levels=3)]
    return asyncio.run(asyncio.wait_for(solve(platforms, address=address, **arguments), 30))


def test_a_plain_function_may_reply_in_decimals_and_progress_is_told(serve):
    heard, told = [], []
    reply = Reply(cost=Decimal("1.5"), value=2)
    run(serve(one_round(heard, "a")), lambda _: reply, session_id="s", on_progress=told.append)
    assert heard == [pb.Answer(platform_id="a", level=1, cost=1.5, value=2)]
    assert told == [
        Progress(session_id="s", queries=0, rounds=2, pending=1, value=0, upper_bound=None)
    ]


def test_what_is_valid_in_a_bad_reply_is_kept(serve):
    curve = [Measurement(level=9, cost=1, value=1), Measurement(level=2, cost=3, value=3)]
    reply = Reply(cost=1, value=2, marginal_cost=-1, volunteered=curve)
    with pytest.raises(EquibidError, match="'a' at level 1: marginal_cost is -1") as raised:
        run(serve(one_round([], "a")), lambda _: reply)
    assert [(each.level, each.marginal_cost) for each in raised.value.answers] == [
        (1, None),
        (2, None),
    ]
    assert raised.value.solution.value == 7


@pytest.mark.parametrize(
    ("error", "message"),
    [(asyncio.CancelledError(), "CancelledError"), (OSError("\udc80" * 2000), "?" * 1000)],
)
def test_any_error_of_a_connector_is_reported(serve, error, message):
    async def connector(query):
        raise error

    heard = []
    run(serve(one_round(heard, "a")), connector, retries=0)
    assert heard == [pb.Failure(platform_id="a", level=1, message=message)]


def test_each_connector_has_its_own_limit(serve):
    class Account:
        running = peak = 0

        async def measure(self, query):
            self.running += 1
            self.peak = max(self.peak, self.running)
            await asyncio.sleep(0)
            self.running -= 1
            return Reply(cost=1, value=1)

    strict, lax = Account(), Account()
    platforms = [Platform(f"s{n}", strict.measure, levels=1, concurrency=2 + n) for n in range(5)]
    platforms += [Platform(f"l{n}", lax.measure, levels=1) for n in range(20)]
    asyncio.run(solve(platforms, address=serve(one_round([], *(each.id for each in platforms)))))
    assert (strict.peak, lax.peak) == (2, 8)


def test_a_daemon_that_fails_after_reopening_each_time_is_given_up(serve):
    def script(requests, context):
        yield pb.SolveResponse(queries={"queries": [{"platform_id": "a", "level": 1}]})
        context.abort(grpc.StatusCode.UNAVAILABLE, "disk\x1b[2J full")

    reasons = []
    reply = Reply(cost=1, value=1)
    with pytest.raises(EquibidError, match=r"unavailable for 0.5 s: disk\\x1b\[2J full"):
        run(serve(script), lambda _: reply, reconnect_timeout=0.5, on_reconnect=reasons.append)
    assert {reason.code for reason in reasons} == {"unavailable"}


@pytest.mark.parametrize(
    ("script", "arguments", "message"),
    [
        (lambda *_: iter(()), {}, "no solution"),
        (one_round([], "b"), {}, "unknown platform, 'b'"),
        (one_round([], "a"), {"on_progress": lambda _: 1 / 0}, "ZeroDivisionError"),
    ],
)
def test_the_unforeseen_is_an_internal_error_with_the_session(serve, script, arguments, message):
    with pytest.raises(EquibidError, match=message) as raised:
        run(serve(script), print, session_id="s", **arguments)
    assert (raised.value.code, raised.value.session_id) == ("internal", "s")
