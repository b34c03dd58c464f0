"""The score statistic for a null that is a line in the rates of failure: q1 = R·q0 + δ."""

import numpy as np
from numpy.typing import ArrayLike

from rarsite.allocation.arrays import Floats

Line = tuple[float, float]


def margin_z(line: Line, m0: ArrayLike, m1: ArrayLike, s0: ArrayLike, s1: ArrayLike) -> Floats:
    """Farrington and Manning's Z = (R·q̂0 + δ − q̂1)/√V. It is 0 if an arm has no outcomes."""
    _, room, variance = _parts(line, m0, m1, s0, s1)
    return _standardised(room, variance)


def adjusted_margin_z(line: Line, strata: ArrayLike) -> Floats:
    """Miettinen and Nurminen's, from counts indexed [stratum, m0 m1 s0 s1, ...]."""
    counts = np.asarray(strata)
    total, spread = np.zeros((2, *counts.shape[2:]))
    for m0, m1, s0, s1 in counts:
        weight, room, variance = _parts(line, m0, m1, s0, s1)
        total += weight * room
        spread += weight**2 * variance * (m0 + m1) / np.maximum(m0 + m1 - 1, 1)
    return _standardised(total, spread)


def _standardised(room: Floats, variance: Floats) -> Floats:
    return np.asarray(room / np.sqrt(np.where(variance > 0, variance, np.inf)))


def _parts(line: Line, *counts: ArrayLike) -> tuple[Floats, Floats, Floats]:
    """The weight m0·m1/m, how far inside the line the estimates lie, and the variance of that."""
    (ratio, shift), (m0, m1, s0, s1) = line, (np.asarray(count, float) for count in counts)
    both = (m0 > 0) & (m1 > 0)
    m0, m1 = np.maximum(m0, 1), np.maximum(m1, 1)
    seen0, seen1 = 1 - s0 / m0, 1 - s1 / m1
    if ratio == 1:
        q1 = _likeliest_at_a_difference(shift, m0 / m1, seen0, seen1)
    else:
        q1 = ratio * _likeliest_at_a_ratio(ratio, m0, m1, m0 - s0, m1 - s1)
    q0 = (q1 - shift) / ratio
    variance = q1 * (1 - q1) / m1 + ratio**2 * q0 * (1 - q0) / m0
    return both * m0 * m1 / (m0 + m1), both * (ratio * seen0 + shift - seen1), variance


def _likeliest_at_a_difference(shift: float, theta: Floats, q0: Floats, q1: Floats) -> Floats:
    """q̃1, the middle root of the likelihood's cubic x³ + 3bx² + cx + d."""
    a = 1 + theta
    b = -(a + q1 + theta * q0 + shift * (theta + 2)) / (3 * a)
    c = (shift**2 + shift * (2 * q1 + a) + q1 + theta * q0) / a
    d = -q1 * shift * (1 + shift) / a
    u = np.sqrt(np.maximum(b * b - c / 3, 1e-30))
    angle = np.arccos(np.clip((b * b * b - b * c / 2 + d / 2) / (u * u * u), -1, 1))
    return np.asarray(
        np.clip(2 * u * np.cos((np.pi + angle) / 3) - b, max(shift, 0), min(1 + shift, 1))
    )


def _likeliest_at_a_ratio(ratio: float, m0: Floats, m1: Floats, f0: Floats, f1: Floats) -> Floats:
    """q̃0, the lesser root of its quadratic ax² − bx + c."""
    a, b, c = (m0 + m1) * ratio, (m1 + f0) * ratio + m0 + f1, f0 + f1
    return np.asarray(2 * c / (b + np.sqrt(np.maximum(b * b - 4 * a * c, 0))))
