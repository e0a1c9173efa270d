"""The Python client's conformance driver. ../README.md has the contract."""

import asyncio
import dataclasses
import itertools
import json
import re
import sys
from typing import Any, Literal

from google.protobuf.json_format import MessageToDict

import equibid

Json = dict[str, Any]

waiting: dict[int, asyncio.Future[Json]] = {}
calls = itertools.count(1)
warnings: list[Json] = []


def say(line: Json) -> None:
    print(json.dumps(line), flush=True)


def parse(line: bytes) -> Json:
    """With the keys in snake case, which makes them the client's argument names."""

    def to_snake(fields: Json) -> Json:
        return {re.sub("[A-Z]", r"_\g<0>", key).lower(): fields[key] for key in fields}

    parsed: Json = json.loads(line, object_hook=to_snake)
    return parsed


def to_json(record: equibid.Query | equibid.Answer | equibid.UnavailableLevel) -> Json:
    fields = ((each.name, getattr(record, each.name)) for each in dataclasses.fields(record))
    return {
        re.sub("_(.)", lambda match: match[1].upper(), name): value
        for name, value in fields
        if value is not None and value is not False
    }


def in_words(fields: Json) -> Json:
    """With the client's words for the protocol's enum values, such as branch-out."""
    enums = fields.keys() & {"algorithm", "control", "mixing", "shape"}
    return fields | {key: "-".join(fields[key].lower().split("_")[1:]) for key in enums}


def to_answer(fields: Json) -> equibid.Answer | equibid.UnavailableLevel:
    unavailable = fields.pop("unavailable", False)
    return equibid.UnavailableLevel(**fields) if unavailable else equibid.Answer(**fields)


async def connector(query: equibid.Query) -> equibid.Reply | Literal["later"]:
    call = next(calls)
    waiting[call] = asyncio.Future()
    say({"call": call, "query": to_json(query)})
    outcome = await waiting[call]
    if "error" in outcome:
        raise (equibid.TerminalError if outcome["terminal"] else OSError)(outcome["error"])
    if "later" in outcome:
        return "later"
    if "unavailable" in outcome:
        raise equibid.UnavailableLevelError
    volunteered = [equibid.Measurement(**each) for each in outcome["reply"].pop("volunteered")]
    return equibid.Reply(**outcome["reply"], volunteered=volunteered)


def connection_of(job: Json) -> Json:
    return {
        "address": job["address"],
        "token": job.get("token"),
        "tls": "tls" in job and equibid.Tls(**job["tls"]),
        "reconnect_timeout": job["reconnect_timeout_ms"] / 1000,
    }


async def solve(job: Json, stop: asyncio.Event) -> Json:
    start = job["start"]
    problem = start["problem"]
    shared = {"connector": connector, "concurrency": job["concurrency"]}
    solution = await equibid.solve(
        [equibid.Platform(**in_words(each) | shared) for each in problem.pop("platforms")],
        groups=[equibid.Group(**each) for each in problem.pop("groups", [])],
        **in_words(problem | start["options"]),
        **connection_of(job),
        session_id=start["session_id"],
        from_session=start.get("from_session"),
        answers=map(to_answer, job["answers"]),
        retries=job["retries"],
        retry_delay=job["retry_delay_ms"] / 1000,
        stop=stop,
        on_warning=lambda warning: warnings.append(MessageToDict(warning)),
    )
    return {"solution": MessageToDict(solution)}


async def steer(job: Json) -> Json:
    request = job["steer"]
    problem = request["problem"]
    response = await equibid.steer(
        [equibid.SteerPlatform(**in_words(each)) for each in problem.pop("platforms")],
        **{key: given for key, given in problem.items() if given != ""},
        **connection_of(job),
        date=request["date"],
        outcomes=[equibid.Outcome(**each) for each in request.get("outcomes", [])],
        session_id=request.get("session_id") or None,
    )
    return {"steered": MessageToDict(response)}


def describe(error: BaseException) -> Json:
    while error.__cause__ and not isinstance(error, equibid.EquibidError):
        error = error.__cause__
    if not isinstance(error, equibid.EquibidError):  # A cancelled `steer` has nothing to hand on.
        return {"code": "aborted", "message": repr(error), "answers": []}
    answers = [to_json(each) for each in error.answers]
    answers += [to_json(each) | {"unavailable": True} for each in error.unavailable]
    return {"code": error.code, "message": str(error), "answers": answers}


async def report(job: Json, stop: asyncio.Event) -> None:
    try:
        async with asyncio.timeout(job["deadline_ms"] / 1000 if "deadline_ms" in job else None):
            result = await (steer(job) if "steer" in job else solve(job, stop))
    except (equibid.EquibidError, asyncio.CancelledError, TimeoutError) as raised:
        result = {"error": describe(raised)}
    say(result | {"warnings": warnings})


async def main() -> None:
    lines = asyncio.StreamReader(limit=2**30)
    loop = asyncio.get_running_loop()
    await loop.connect_read_pipe(lambda: asyncio.StreamReaderProtocol(lines), sys.stdin)
    stop = asyncio.Event()
    async with asyncio.TaskGroup() as tasks:
        solving = tasks.create_task(report(parse(await lines.readline()), stop))
        async for text in lines:
            line = parse(text)
            if line.get("command") == "stop":
                stop.set()
            elif line.get("command") == "cancel":
                solving.cancel()
            elif not (outcome := waiting.pop(line["call"])).cancelled():
                outcome.set_result(line)
        solving.cancel()


asyncio.run(main())
