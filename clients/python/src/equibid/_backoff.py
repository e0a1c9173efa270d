"""Waiting before another try."""

import random


def backoff(failures: int, first: float, most: float) -> float:
    """Seconds to wait after `failures` failures in a row.

    It doubles from `first` up to `most`, less a random part, so that callers who failed together
    do not return together.
    """
    return min(first * 2.0 ** min(failures - 1, 30), most) * random.uniform(0.5, 1)
