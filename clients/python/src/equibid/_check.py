"""Checks for values that the type checker never saw. Each raises a ValueError that names one."""

import contextlib
import math
import re
import reprlib
from collections.abc import Iterator, Mapping
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, TypeVar

_Choice = TypeVar("_Choice")


def refusal(name: str, given: object, allowed: str) -> ValueError:
    return ValueError(f"{name} is {reprlib.repr(given)}; it must be {allowed}")


@contextlib.contextmanager
def blaming(what: str) -> Iterator[None]:
    """Says which of many items a refusal is about."""
    try:
        yield
    except (TypeError, ValueError) as fault:
        raise ValueError(f"bad {what}: {fault}") from None


def check_kind(name: str, item: object, kind: type) -> None:
    if not isinstance(item, kind):
        raise ValueError(f"{name} holds a {type(item).__name__}; each must be a {kind.__name__}")


def checked_flag(name: str, given: object) -> bool:
    if given in (True, False):
        return bool(given)
    raise refusal(name, given, "True or False")


def checked_number(name: str, given: object, least: float = 0, most: float = 1e100) -> float:
    if isinstance(given, Real | Decimal):
        with contextlib.suppress(OverflowError):
            if least <= (number := float(given)) <= most:
                return number
    raise refusal(name, given, f"a number from {least} to {most}")


def checked_seconds(name: str, given: object) -> float:
    return checked_number(name, given, most=math.inf)


def checked_count(name: str, given: object, least: int, most: int = 2**31 - 1) -> int:
    if isinstance(given, Integral) and least <= int(given) <= most:
        return int(given)
    raise refusal(name, given, f"a whole number from {least} to {most}")


def checked_numbers(**optional: object) -> dict[str, Any]:
    """Those that were given, as a message's fields."""
    return {name: checked_number(name, each) for name, each in optional.items() if each is not None}


def check_counts(least: int, **optional: object) -> None:
    for name, given in optional.items():
        if given is not None:
            checked_count(name, given, least)


def checked_id(name: str, given: object) -> str:
    # UTF-8 cannot carry half a surrogate pair, and decoders drop a leading byte order mark.
    if isinstance(given, str) and not re.search(r"\A\Z|\A\ufeff|[\ud800-\udfff]", given):
        return given
    raise refusal(name, given, "a non-empty string of well-formed Unicode")


def choose(name: str, given: str, choices: Mapping[str, _Choice]) -> _Choice:
    if given in choices:
        return choices[given]
    raise refusal(name, given, f"one of {', '.join(choices)}")
