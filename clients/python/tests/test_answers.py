import asyncio

import grpc
import pytest

from equibid import (
    Answer,
    EquibidError,
    Measurement,
    Platform,
    Reply,
    UnavailableLevel,
    UnavailableLevelError,
    solve,
)
from equibid.v1 import solver_pb2 as pb

ROUND = pb.SolveResponse(queries={"queries": [{"platform_id": "a", "level": 1}]})
SOLUTION = pb.SolveResponse(solution={"session_id": "s"})


def run(address, connector=print, ladder=None, **arguments):
    platforms = [Platform("a", connector, **ladder or {"levels": 3})]
    return asyncio.run(asyncio.wait_for(solve(platforms, address=address, **arguments), 30))


def answer(level=2, value=9, **fields):
    return Answer(platform_id="a", level=level, cost=1, value=value, **fields)


def test_a_correction_is_repeated_only_until_the_daemon_has_stored_it(serve):
    starts = []

    def script(requests, context):
        starts.append([(each.value, each.correction) for each in next(requests).start.answers])
        if len(starts) > 1:
            yield pb.SolveResponse(started={"revision": 2}) if len(starts) == 2 else SOLUTION
        context.abort(grpc.StatusCode.UNAVAILABLE, "")

    typos = [answer(value=90), answer(value=8, correction=True)]
    run(serve(script), answers=[*typos, answer(correction=True)])
    assert starts == [[(9, True)], [(9, True)], [(9, False)]]


def test_a_reply_at_the_wrong_bid_is_kept_out_with_its_curve(serve):
    def script(requests, context):
        yield ROUND
        next(each for each in requests if each.HasField("failure"))
        yield SOLUTION

    reply = Reply(cost=1, value=1, bid=0.2, volunteered=[Measurement(level=3, cost=2, value=2)])
    with pytest.raises(EquibidError, match=r"bid is 0\.2; it must be 0\.1") as raised:
        run(serve(script), lambda _: reply, {"bids": [0.1, 0.2, 0.3]})
    assert (raised.value.code, raised.value.answers) == ("invalid-reply", [])


def test_an_unavailable_level_is_not_retried_and_comes_back_with_an_error(serve):
    calls, heard = [], []

    def connector(query):
        calls.append(query)
        raise UnavailableLevelError

    def script(requests, context):
        next(requests)
        yield ROUND
        heard.extend(next(requests).answers.answers)
        context.abort(grpc.StatusCode.ABORTED, "")

    with pytest.raises(EquibidError) as raised:
        run(serve(script), connector)
    assert (len(calls), heard) == (1, [pb.Answer(platform_id="a", level=1, unavailable=True)])
    assert raised.value.unavailable == [UnavailableLevel(platform_id="a", level=1)]


def test_a_warning_is_logged_once_and_as_text_where_there_is_no_callback(serve, caplog):
    warned = pb.SolveResponse(queries={"warnings": [{"message": "100%s noisy\x1b[2J"}]})
    run(serve(lambda *_: iter([warned, warned, SOLUTION])))
    assert caplog.record_tuples == [("equibid", 30, r"100%s noisy\x1b[2J")]


def test_a_differing_answer_that_a_finished_session_did_not_read_is_warned_of(serve):
    levels, warned = 30_000, []
    stored = [
        {"level": levels - 1, "cost": 1, "value": 9},
        {"level": levels, "cost": 2, "value": 9},
    ]
    session = {"landscapes": [{"platform_id": "a", "measurements": stored}]}
    solution = run(
        serve(
            lambda *_: iter([SOLUTION]),
            GetSession=lambda *_: pb.GetSessionResponse(session=session),
        ),
        ladder={"levels": levels},
        answers=[answer(level + 1) for level in range(levels)],
        on_warning=warned.append,
    )
    assert [list(each.levels) for each in warned] == [[levels]]
    assert list(solution.warnings) == warned
