"""Root finding and rounding to buildable sizes."""

import math
from collections.abc import Callable

import numpy as np


def bisect(rising: Callable[[float], float], low: float, high: float) -> float:
    """Where an increasing function crosses zero between two bounds. Arrays are solved element by element."""
    step = high - low
    for _ in range(36):
        step = step / 2
        low = low + step * (rising(low + step) < 0)
    middle = low + step / 2
    return middle if np.ndim(middle) else float(middle)


def crossing(rising: Callable[[float], float], low: float, high: float, tolerance: float = 1e-7) -> float:
    """As `bisect`, for floats, in a quarter of the trials: the Anderson-Björck rule.

    With no crossing it gives the nearer bound. `tolerance` is a share of the range. SciPy would do
    as well, but takes longer to import than a sizing takes.
    """
    near, at_near = low, rising(low)
    if at_near >= 0:
        return low
    far, at_far = high, rising(high)
    if at_far <= 0:
        return high
    for _ in range(100):
        trial = far - at_far * (far - near) / (at_far - at_near)
        at_trial = rising(trial)
        if (at_trial > 0) == (at_far > 0):
            shrink = 1 - at_trial / at_far
            at_near *= shrink if shrink > 0.1 else 0.5
        else:
            near, at_near = far, at_far
        slope = abs((at_trial - at_far) / (trial - far)) if trial != far else math.inf
        far, at_far = trial, at_trial
        if min(abs(far - near), abs(at_trial) / slope if slope else math.inf) <= tolerance * (high - low):
            break
    return far


def settled(following: Callable[[float], float], start: float, tolerance: float = 1e-6) -> float:
    """Successive approximation, for a function that changes less than its argument does."""
    for _ in range(60):
        before, start = start, following(start)
        if abs(start - before) <= tolerance * abs(start):
            break
    return start


def significant_floor(value: float, digits: int) -> float:
    return round_down(value, 10.0 ** (math.floor(math.log10(value)) - digits + 1))


def round_up(value: float, step: float) -> float:
    return round(math.ceil(value / step - 1e-9) * step, 9)


def round_down(value: float, step: float) -> float:
    return round(math.floor(value / step + 1e-9) * step, 9)
