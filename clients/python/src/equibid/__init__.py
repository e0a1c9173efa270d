"""The Python client of equibid. The generated stubs and every message are in `equibid.v1`."""

from equibid._error import EquibidError, ErrorCode, TerminalError, UnavailableLevelError
from equibid._platform import (
    Answer,
    Connector,
    Group,
    Measurement,
    Platform,
    Query,
    Reply,
    UnavailableLevel,
)
from equibid._solving.news import Progress
from equibid._solving.solve import solve
from equibid._solving.start import Algorithm, Mixing
from equibid._steering.platform import Control, Outcome, SteerPlatform
from equibid._steering.steer import steer
from equibid._transport.endpoint import Tls
from equibid.v1.solver_pb2 import (
    Solution,
    Status,
    SteerResponse,
    SteerWarningCode,
    StopReason,
    WarningCode,
)

__all__ = [
    "Algorithm",
    "Answer",
    "Connector",
    "Control",
    "EquibidError",
    "ErrorCode",
    "Group",
    "Measurement",
    "Mixing",
    "Outcome",
    "Platform",
    "Progress",
    "Query",
    "Reply",
    "Solution",
    "Status",
    "SteerPlatform",
    "SteerResponse",
    "SteerWarningCode",
    "StopReason",
    "TerminalError",
    "Tls",
    "UnavailableLevel",
    "UnavailableLevelError",
    "WarningCode",
    "solve",
    "steer",
]
