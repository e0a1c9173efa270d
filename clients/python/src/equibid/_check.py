"""Checks for values that the type checker never saw. Each raises a ValueError that names one."""

import contextlib
import math
import re
import reprlib
from collections.abc import Mapping
from decimal import Decimal
from numbers import Integral, Real
from typing import TypeVar

_Choice = TypeVar("_Choice")


def refusal(name: str, given: object, allowed: str) -> ValueError:
    return ValueError(f"{name} is {reprlib.repr(given)}; it must be {allowed}")


def checked_number(name: str, given: object, most: float = 1e100) -> float:
    if isinstance(given, Real | Decimal):
        with contextlib.suppress(OverflowError):
            if 0 <= (number := float(given)) <= most:
                return number
    raise refusal(name, given, f"a number from 0 to {most}")


def checked_seconds(name: str, given: object) -> float:
    return checked_number(name, given, math.inf)


def checked_count(name: str, given: object, least: int, most: int = 2**31 - 1) -> int:
    if isinstance(given, Integral) and least <= int(given) <= most:
        return int(given)
    raise refusal(name, given, f"a whole number from {least} to {most}")


def check_numbers(**optional: object) -> None:
    for name, given in optional.items():
        if given is not None:
            checked_number(name, given)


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
