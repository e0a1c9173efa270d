"""Everything that a solve has to say after `start`."""

import asyncio
from collections.abc import Callable, Iterator

from equibid._platform import Answer
from equibid.v1 import solver_pb2 as pb

# Well under the 4 MiB that gRPC servers and proxies accept by default.
_MESSAGE_BYTES = 1_000_000
# The most that an answer takes on the wire, besides its platform's id.
_ANSWER_BYTES = 40


class Outbox:
    """It tells each new stream everything, since only a solution acknowledges every answer."""

    def __init__(self) -> None:
        self.answers: list[Answer] = []
        self._asked: set[tuple[str, int]] = set()
        self._answered: set[tuple[str, int]] = set()
        self._closing: pb.SolveRequest | None = None
        self._send: Callable[[pb.SolveRequest], None] | None = None
        self._sent = 0
        self._flushing = False

    def claim(self, query: pb.Query) -> bool:
        """Notes that the daemon asked for a level. True if it is news, and has no answer yet."""
        key = (query.platform_id, query.level)
        news = key not in self._asked
        self._asked.add(key)
        return news and not self.has(query)

    def has(self, query: pb.Query) -> bool:
        return (query.platform_id, query.level) in self._answered

    def add(self, answer: Answer) -> None:
        """The first answer for a level stands."""
        key = (answer.platform_id, answer.level)
        if key not in self._answered:
            self._answered.add(key)
            self.answers.append(answer)
            self._flush_soon()

    def close(self, failure: pb.Failure | None = None) -> None:
        """Ends the conversation with the failure, or else a stop. The first closing stands."""
        if self._closing is None:
            stop = pb.SolveRequest(stop=pb.Stop())
            self._closing = pb.SolveRequest(failure=failure) if failure else stop
            self._flush_soon()

    def attach(self, send: Callable[[pb.SolveRequest], None]) -> None:
        self._send = send
        self._sent = 0
        self._flush()

    def detach(self) -> None:
        self._send = None

    def _flush_soon(self) -> None:
        if not self._flushing:
            self._flushing = True
            asyncio.get_running_loop().call_soon(self._flush)

    def _flush(self) -> None:
        self._flushing = False
        if self._send is None:
            return
        unsent = self.answers[self._sent :]
        self._sent = len(self.answers)
        # An asked answer may complete the round, and the daemon should not go on with half a curve.
        unsent.sort(key=lambda answer: (answer.platform_id, answer.level) in self._asked)
        for message in _in_messages(unsent):
            self._send(message)
        if self._closing is not None:
            self._send(self._closing)
            self.detach()


def _in_messages(answers: list[Answer]) -> Iterator[pb.SolveRequest]:
    message, size = pb.SolveRequest(), 0
    for answer in answers:
        message.answers.answers.add(
            platform_id=answer.platform_id,
            level=answer.level,
            cost=answer.cost,
            value=answer.value,
            marginal_cost=answer.marginal_cost,
        )
        size += _ANSWER_BYTES + len(answer.platform_id.encode())
        if size >= _MESSAGE_BYTES:
            yield message
            message, size = pb.SolveRequest(), 0
    if size:
        yield message
