"""The entry point for live traffic."""

from collections.abc import Callable, Iterable

import grpc

from equibid._check import checked_id, checked_numbers
from equibid._error import EquibidError, to_error
from equibid._steering.platform import Day, Outcome, SteerPlatform
from equibid._steering.request import to_date, to_outcomes, to_platforms
from equibid._transport.dialer import Dialer
from equibid._transport.endpoint import DEFAULT_ADDRESS, Endpoint, Tls
from equibid._transport.revision import too_old
from equibid._transport.unary import reply_to
from equibid.v1 import solver_pb2 as pb


async def steer(
    platforms: Iterable[SteerPlatform],
    *,
    date: Day,
    outcomes: Iterable[Outcome] = (),
    daily_budget: float | None = None,
    target_roas: float | None = None,
    target_cpa: float | None = None,
    start_date: Day | None = None,
    end_date: Day | None = None,
    session_id: str | None = None,
    address: str = DEFAULT_ADDRESS,
    token: str | None = None,
    tls: Tls | bool = False,
    allow_plaintext_token: bool = False,
    ping_interval: float = 60,
    connect_timeout: float = 1,
    reconnect_timeout: float = 60,
    on_reconnect: Callable[[EquibidError], object] | None = None,
) -> pb.SteerResponse:
    """Gives one day's settings from the outcomes of the days before.

    The call is safe to repeat, so it is retried while the daemon is unavailable. The arguments from
    `address` on are those of `solve`.

    Args:
        date: The day that the settings are for.
        outcomes: Of days before `date`. One replaces a stored one for its platform and date.
        daily_budget: The most mean cost a day, from `start_date` to `end_date`.
        target_roas: The least value per unit of cost over those days. Not with `target_cpa`.
        target_cpa: The most cost per unit of value over those days.
        start_date: Default: the first of the month of `date`.
        end_date: Default: the last of the month of `date`.
        session_id: With it the daemon keeps the outcomes and its settings, so each call brings only
            the news. Default: nothing is stored, and `outcomes` is the whole history.

    Raises:
        EquibidError: A call that the daemon refuses stores nothing.
    """
    try:
        dialer = Dialer(
            Endpoint(address, token, tls, allow_plaintext_token),
            ping_interval=ping_interval,
            connect_timeout=connect_timeout,
            reconnect_timeout=reconnect_timeout,
            on_reconnect=on_reconnect,
        )
        request = pb.SteerRequest(
            session_id="" if session_id is None else checked_id("session_id", session_id),
            problem=pb.SteerProblem(
                platforms=list(to_platforms(platforms)),
                start_date="" if start_date is None else to_date("start_date", start_date),
                end_date="" if end_date is None else to_date("end_date", end_date),
                **checked_numbers(
                    daily_budget=daily_budget, target_roas=target_roas, target_cpa=target_cpa
                ),
            ),
            date=to_date("date", date),
            outcomes=list(to_outcomes(outcomes)),
        )
    except (TypeError, ValueError) as fault:
        raise EquibidError("invalid-argument", str(fault)) from None
    try:
        return await dialer.persist(
            lambda stub: reply_to(stub.Steer.future(request, metadata=dialer.metadata))
        )
    except Exception as cause:
        error = to_error(cause)
        status = error.__cause__
        if isinstance(status, grpc.RpcError) and status.code() == grpc.StatusCode.UNIMPLEMENTED:
            error = too_old("steer", status)
        error.session_id = session_id
        raise error from error.__cause__
