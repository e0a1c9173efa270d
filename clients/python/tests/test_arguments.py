import asyncio
import math

import pytest

from equibid import Answer, EquibidError, Group, Platform, Solution, Tls, solve
from equibid._solving.start import to_platforms
from equibid._transport.endpoint import Endpoint


def platform(id="search", connector=print, **fields):
    return Platform(id, connector, **{"levels": 5} | fields)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"budget": "3000"}, "budget is '3000'; it must be a number"),
        ({"budget": math.nan}, "budget is nan"),
        ({"algorithm": "fast"}, "algorithm is 'fast'; it must be one of guided, bisect"),
        ({"retries": -1}, "retries is -1"),
        ({"retry_delay": None}, "retry_delay is None"),
        ({"max_queries": 2**31}, "max_queries is 2147483648"),
        ({"session_id": ""}, "session_id is ''"),
        ({"platforms": ["search"]}, "each must be a Platform"),
        ({"platforms": [platform(levels=None)]}, "bad platform 'search': it needs levels or bids"),
        ({"platforms": [platform(levels=2.5)]}, "levels is 2.5"),
        ({"platforms": [platform(concurrency=0)]}, "concurrency is 0"),
        ({"platforms": [platform(connector=None)]}, "connector must be a function"),
        ({"platforms": [platform("\ufeffsearch")]}, "well-formed Unicode"),
        ({"answers": [Answer(platform_id="search", level=6, cost=1, value=1)]}, "0: level is 6"),
        ({"answers": [Answer(platform_id="other", level=1, cost=1, value=1)]}, "at index 0"),
        ({"answers": [Answer(platform_id="search", level=2, bid=1, cost=1, value=1)]}, "bid is 1"),
        ({"groups": [Group("all", "search")]}, "bad group 'all': platform_ids is 'search'"),
        ({"mixing": "neighbors"}, "it must be one of any, neighbours, none"),
        ({"what_if_budgets": [1, -1]}, r"what_if_budgets\[1\] is -1"),
        ({"from_session": ""}, "from_session is ''"),
        ({"ping_interval": 0}, "ping_interval is 0"),
        ({"address": "http://127.0.0.1:1"}, "give HOST:PORT"),
        ({"token": "secret\n"}, "the token must be printable ASCII"),
        ({"tls": Tls(ca="ca.pem")}, "ca must be the text of a PEM certificate"),
        ({"tls": Tls(key="secret")}, "both a certificate and its key"),
    ],
)
def test_a_bad_argument_is_named(serve, arguments, message):
    defaults = {"platforms": [platform()], "budget": 1, "address": serve(lambda *_: iter(()))}
    with pytest.raises(EquibidError, match=message) as raised:
        asyncio.run(solve(**defaults | arguments))
    assert raised.value.code == "invalid-argument"
    assert "secret" not in str(raised.value)


def test_a_token_leaves_the_machine_in_clear_text_only_by_choice():
    with pytest.raises(ValueError, match="in clear text"):
        Endpoint("127.0.0.1.invalid:1", "token", False, False)
    for address, tls, allowed in [
        ("daemon.invalid:1", True, False),
        ("daemon.invalid:1", False, True),
        ("[::1]:1", False, False),
        ("localhost:1", False, False),
    ]:
        assert Endpoint(address, "token", tls, allowed).metadata[0][1] == "Bearer token"


@pytest.mark.parametrize(
    ("fields", "level"),
    [
        ({}, 2.5),
        ({"levels": 2}, 2),
        ({"bids": [5, 10, 15, 21, 29]}, 4.5),
        ({"prediction": 0}, 0),
    ],
)
def test_an_earlier_solution_is_carried_over_by_bid(fields, level):
    mix = [{"level": 2, "bid": 20, "share": 0.5}, {"level": 3, "bid": 30, "share": 0.5}]
    earlier = Solution(allocations=[{"platform_id": "search", "level": 2.5, "mix": mix}])
    known, new = to_platforms([platform(**fields), platform("new")], earlier)
    assert known.prediction == level
    assert not new.HasField("prediction")
