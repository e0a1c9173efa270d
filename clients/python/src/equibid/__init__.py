"""The Python client of equibid. The generated stubs and every message are in `equibid.v1`."""

from equibid._connection import Tls
from equibid._error import EquibidError, ErrorCode, TerminalError
from equibid._platform import Answer, Connector, Measurement, Platform, Query, Reply
from equibid._solve import Progress, solve
from equibid._start import Algorithm
from equibid.v1.solver_pb2 import Solution, Status

__all__ = [
    "Algorithm",
    "Answer",
    "Connector",
    "EquibidError",
    "ErrorCode",
    "Measurement",
    "Platform",
    "Progress",
    "Query",
    "Reply",
    "Solution",
    "Status",
    "TerminalError",
    "Tls",
    "solve",
]
