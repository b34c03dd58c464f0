"""The score statistic, straight from docs/methods.md.

This shares no code with rarsite, so the tests can take expected values from it.
"""

import math


def plain_z(m0, m1, s0, s1):
    if m0 == 0 or m1 == 0 or s0 * m1 == s1 * m0:
        return 0.0
    pooled = (s0 + s1) / (m0 + m1)
    return (s1 / m1 - s0 / m0) / math.sqrt(pooled * (1 - pooled) * (1 / m0 + 1 / m1))


def plain_adjusted_z(strata):
    """Each stratum is (m0, m1, s0, s1)."""
    top = bottom = 0
    for m0, m1, s0, s1 in strata:
        if m0 and m1:
            p = (s0 + s1) / (m0 + m1)
            top += s1 - m1 * p
            bottom += p * (1 - p) * m0 * m1 / (m0 + m1 - 1)
    return top / math.sqrt(bottom) if bottom else 0.0
