"""Where the daemon is, and how to be let in."""

import ipaddress
import re
from dataclasses import dataclass, field
from typing import TypeAlias

import grpc

DEFAULT_ADDRESS = "127.0.0.1:50051"

_VISIBLE_ASCII = re.compile(r"[!-~]+")
_PING_TIMEOUT_MS = 20_000
# gRPC's options are 32-bit integers.
_MOST_MS = 2**31 - 1

Metadata: TypeAlias = tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Tls:
    """Certificates and keys, as PEM text."""

    ca: str | bytes | None = None
    """The authority that signed the daemon's certificate. Default: gRPC's own roots."""
    cert: str | bytes | None = None
    """The client's certificate, for mutual TLS."""
    key: str | bytes | None = field(default=None, repr=False)
    """The private key of `cert`."""


class Endpoint:
    """A connection's settings, checked and ready for gRPC."""

    def __init__(
        self, address: str, token: str | None, tls: Tls | bool, allow_plaintext_token: bool
    ) -> None:
        if not _VISIBLE_ASCII.fullmatch(address) or re.match(r"(?i)(http|grpc)s?://", address):
            raise ValueError(
                f"the address is {address!r}; give HOST:PORT, such as {DEFAULT_ADDRESS}"
            )
        self.address = address
        self._credentials = _to_credentials(Tls() if tls is True else tls) if tls else None
        self.metadata: Metadata = () if token is None else (("authorization", f"Bearer {token}"),)
        if token is None:
            return
        # Checked here because gRPC's own complaint would quote the token.
        if not _VISIBLE_ASCII.fullmatch(token):
            raise ValueError("the token must be printable ASCII, without spaces")
        if not (tls or allow_plaintext_token or _is_local(address)):
            raise ValueError(
                f"the token would go to {address} in clear text; use TLS, or opt in with "
                "allow_plaintext_token"
            )

    def open_channel(self, ping_interval: float) -> grpc.Channel:
        """Opens a channel of its own, which the caller must close."""
        options = [
            ("grpc.max_receive_message_length", -1),
            # A round can be silent for a day, and a dead daemon must not look like a patient one.
            ("grpc.keepalive_time_ms", round(min(ping_interval * 1000, _MOST_MS))),
            ("grpc.keepalive_timeout_ms", _PING_TIMEOUT_MS),
            # Without this one, gRPC gives a ping a minute whatever the one above says.
            ("grpc.http2.ping_timeout_ms", _PING_TIMEOUT_MS),
            ("grpc.http2.max_pings_without_data", 0),
            # We retry ourselves: gRPC should neither buffer messages nor remember a backoff.
            ("grpc.enable_retries", 0),
            ("grpc.use_local_subchannel_pool", 1),
            ("grpc.enable_http_proxy", int(not _is_local(self.address))),
        ]
        if self._credentials:
            return grpc.secure_channel(self.address, self._credentials, options)
        return grpc.insecure_channel(self.address, options)


def _to_credentials(tls: Tls) -> grpc.ChannelCredentials:
    ca, cert, key = (p.encode() if isinstance(p, str) else p for p in (tls.ca, tls.cert, tls.key))
    if (cert is None) != (key is None):
        raise ValueError("mutual TLS needs both a certificate and its key")
    for name, pem, kind in (
        ("ca", ca, "certificate"),
        ("cert", cert, "certificate"),
        ("key", key, "private key"),
    ):
        if pem is not None and f"{kind.upper()}-----".encode() not in pem:
            raise ValueError(f"the TLS {name} must be the text of a PEM {kind}")
    return grpc.ssl_channel_credentials(ca, key, cert)


def _is_local(address: str) -> bool:
    host = re.sub(r":\d+$", "", address).strip("[]").lower()
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost" or address.startswith("unix:")
