import asyncio
import datetime
from decimal import Decimal

import grpc
import pytest

from equibid import EquibidError, Outcome, SteerPlatform, steer
from equibid.v1 import solver_pb2 as pb

PLATFORMS = [SteerPlatform("a", "bid")]


def outcome(**fields):
    return Outcome(**{"platform_id": "a", "date": "2025-03-01", "cost": 1, "value": 2} | fields)


def run(address, platforms=PLATFORMS, date="2025-03-02", **arguments):
    return asyncio.run(
        asyncio.wait_for(steer(platforms, date=date, address=address, **arguments), 30)
    )


def test_the_same_request_is_sent_until_the_store_is_back(serve):
    heard = []

    def script(request, context):
        heard.append(request)
        if len(heard) < 3:
            context.abort(grpc.StatusCode.UNAVAILABLE, "no store")
        return pb.SteerResponse(settings=[{"setting": 7}])

    response = run(
        serve(Steer=script),
        iter([SteerPlatform("a", "target-roas", hold_days=2, min_spend=0)]),
        date=datetime.date(2025, 3, 2),
        outcomes=iter([outcome(cost=Decimal("1.5"), value=0)]),
        daily_budget=0,
        connect_timeout=0,
    )
    platform = {"id": "a", "control": pb.CONTROL_TARGET_ROAS, "hold_days": 2, "min_spend": 0}
    request = pb.SteerRequest(
        problem={"platforms": [platform], "daily_budget": 0},
        date="2025-03-02",
        outcomes=[{"platform_id": "a", "date": "2025-03-01", "cost": 1.5, "value": 0}],
    )
    assert (heard, response.settings[0].setting) == ([request] * 3, 7)


def test_a_call_that_was_refused_is_not_repeated(serve):
    def script(request, context):
        context.abort(grpc.StatusCode.FAILED_PRECONDITION, "another job")

    with pytest.raises(EquibidError, match="another job") as raised:
        run(serve(Steer=script), session_id="s", on_reconnect=pytest.fail)
    assert (raised.value.code, raised.value.session_id) == ("conflict", "s")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"date": datetime.datetime(2025, 3, 2)}, "a date with no time of day"),
        ({"daily_budget": "9"}, "daily_budget is '9'"),
        ({"platforms": ["a"]}, "each must be a SteerPlatform"),
        ({"platforms": [SteerPlatform("a", "cpa")]}, "bad platform 'a': control is 'cpa'"),
        ({"platforms": [SteerPlatform("a", "bid", hold_days=1.5)]}, "hold_days is 1.5"),
        ({"outcomes": [outcome(), outcome(value=None)]}, "at index 1: value is None"),
        ({"outcomes": [outcome(unusual="no")]}, "unusual is 'no'"),
    ],
)
def test_a_bad_argument_is_named(serve, arguments, message):
    with pytest.raises(EquibidError, match=message) as raised:
        run(serve(), **arguments)
    assert raised.value.code == "invalid-argument"
