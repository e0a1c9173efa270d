"""What the caller is told while a solve runs."""

import logging
from collections.abc import Callable
from dataclasses import dataclass, field

from equibid._error import printable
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


@dataclass
class News:
    session_id: str
    on_progress: Callable[[Progress], object] | None
    on_warning: Callable[[pb.Warning], object] | None

    _shown: set[tuple[int, str, str]] = field(default_factory=set)

    def tell_round(self, queries: pb.Queries) -> None:
        for warning in queries.warnings:
            self._warn(warning)
        if self.on_progress:
            self.on_progress(self._to_progress(queries))

    def tell_refusals(self, solution: pb.Solution) -> None:
        """An answer that was refused after the last round has no `queries` to come back in."""
        for warning in solution.warnings:
            if warning.code == pb.WARNING_CODE_ANSWER_REFUSED:
                self._warn(warning)

    def _warn(self, warning: pb.Warning) -> None:
        """Once for each, since a reconnection or the solution may repeat it."""
        key = (warning.code, warning.platform_id, warning.message)
        if key not in self._shown:
            self._shown.add(key)
            (self.on_warning or _log)(warning)

    def _to_progress(self, queries: pb.Queries) -> Progress:
        progress = queries.progress
        return Progress(
            session_id=self.session_id,
            queries=progress.queries,
            rounds=progress.rounds,
            pending=len(queries.queries),
            value=progress.value if progress.HasField("value") else None,
            upper_bound=progress.upper_bound if progress.HasField("upper_bound") else None,
        )


def _log(warning: pb.Warning) -> None:
    logging.getLogger("equibid").warning("%s", printable(warning.message))
