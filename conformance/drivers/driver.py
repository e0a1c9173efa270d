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


def say(line: Json) -> None:
    print(json.dumps(line), flush=True)


def parse(line: bytes) -> Json:
    """With the keys in snake case, which makes them the client's argument names."""

    def to_snake(fields: Json) -> Json:
        return {re.sub("[A-Z]", r"_\g<0>", key).lower(): fields[key] for key in fields}

    parsed: Json = json.loads(line, object_hook=to_snake)
    return parsed


def to_json(record: equibid.Query | equibid.Answer) -> Json:
    fields = ((each.name, getattr(record, each.name)) for each in dataclasses.fields(record))
    return {
        re.sub("_(.)", lambda match: match[1].upper(), name): value
        for name, value in fields
        if value is not None
    }


def word_for(name: str) -> Any:
    """The client's word for one of the protocol's enum values, such as branch-out."""
    return "-".join(name.lower().split("_")[1:])


async def connector(query: equibid.Query) -> equibid.Reply | Literal["later"]:
    call = next(calls)
    waiting[call] = asyncio.Future()
    say({"call": call, "query": to_json(query)})
    outcome = await waiting[call]
    if "error" in outcome:
        raise (equibid.TerminalError if outcome["terminal"] else OSError)(outcome["error"])
    if "later" in outcome:
        return "later"
    volunteered = [equibid.Measurement(**each) for each in outcome["reply"].pop("volunteered")]
    return equibid.Reply(**outcome["reply"], volunteered=volunteered)


async def solve(job: Json, stop: asyncio.Event) -> equibid.Solution:
    problem, options = job["start"]["problem"], job["start"]["options"]
    shared = {"connector": connector, "concurrency": job["concurrency"]}
    platforms = [
        equibid.Platform(**each | shared | {"shape": word_for(each["shape"])})
        for each in problem.pop("platforms")
    ]
    async with asyncio.timeout(job["deadline_ms"] / 1000 if "deadline_ms" in job else None):
        return await equibid.solve(
            platforms,
            **problem,
            **options | {"algorithm": word_for(options["algorithm"])},
            session_id=job["start"]["session_id"],
            answers=[equibid.Answer(**each) for each in job["answers"]],
            address=job["address"],
            token=job.get("token"),
            tls="tls" in job and equibid.Tls(**job["tls"]),
            retries=job["retries"],
            retry_delay=job["retry_delay_ms"] / 1000,
            reconnect_timeout=job["reconnect_timeout_ms"] / 1000,
            stop=stop,
        )


async def report(job: Json, stop: asyncio.Event) -> None:
    try:
        say({"solution": MessageToDict(await solve(job, stop))})
    except (equibid.EquibidError, asyncio.CancelledError, TimeoutError) as raised:
        error: BaseException = raised
        while not isinstance(error, equibid.EquibidError):
            assert error.__cause__, "a cancellation must have an EquibidError as its cause"
            error = error.__cause__
        answers = [to_json(answer) for answer in error.answers]
        say({"error": {"code": error.code, "message": str(error), "answers": answers}})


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
