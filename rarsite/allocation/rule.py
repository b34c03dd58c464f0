"""The allocation rule for a treatment and its control, as docs/methods.md gives it.

A live trial and its replay call these functions as they stand. Simulation, reruns and enumeration
compile the same ones, so they use only numbers and `math`.

Of `j` patients so far, `n1` are on treatment. Control (0) and treatment (1) have `m0` and `m1`
outcomes, of which `s0` and `s1` are successes.
"""

from math import erfc, sqrt

from rarsite.allocation.settings import Rule

TIE = 1e-9
NEVER_CERTAIN = 1e-12
# Newton's error is about the square of its last step, which leaves the share within 1e-11.
LAST_STEP = 2e-6
MOST_EVIDENCE = 6.0


def target_share(rule: Rule, size: float, m0: float, m1: float, s0: float, s1: float) -> float:
    """ρ, the share wanted on treatment."""
    if not rule.adapts:
        return unadapted(rule)
    return held(rule, adapted(rule, size, m0, m1, s0, s1))


def adapted(rule: Rule, size: float, m0: float, m1: float, s0: float, s1: float) -> float:
    """ρ before `min_share`."""
    if rule.bayesian:
        return bayesian(m0, m1, s0, s1, rule.smoothing, rule.tempering)
    return optimal_share(rule, size, m0, m1, s0, s1)


def held(rule: Rule, rho: float) -> float:
    low, high = rule.min_share, 1 - rule.min_share
    return low if rho < low else high if rho > high else rho


def unadapted(rule: Rule) -> float:
    """ρ before any outcome."""
    return 1 - rule.control_share if rule.control_share else 0.5


def estimates(
    rule: Rule, m0: float, m1: float, s0: float, s1: float
) -> tuple[float, float, float, float]:
    """The two rates and their variances."""
    p0, p1 = rate(s0, m0, rule.smoothing), rate(s1, m1, rule.smoothing)
    v0, v1 = p0 * (1 - p0), p1 * (1 - p1)
    if rule.pin2025:
        v0, v1 = v0 * m0 / max(m0 - 1, 1), v1 * m1 / max(m1 - 1, 1)
    if min(m0, m1) == 0 or (min(v0, v1) == 0 and not rule.clamp):
        p0 = p1 = v0 = v1 = 0.5  # the data cannot tell the arms apart yet, so ρ is ½
    return p0, p1, v0, v1


def optimal_share(rule: Rule, size: float, m0: float, m1: float, s0: float, s1: float) -> float:
    p0, p1, v0, v1 = estimates(rule, m0, m1, s0, s1)
    if rule.odds:
        return rshir_odds(p0, p1)
    if rule.rshir and not rule.wald:
        return rshir_score(p0, p1)
    own, other = (p1, p0) if rule.rshir else (v1, v0) if rule.wald else (v0, v1)
    return root_share(own, other, size)


def rate(s: float, m: float, k: float) -> float:
    """(s + k)/(m + 2k). Without outcomes it is not used."""
    return (s + k) / (max(m, 1) + 2 * k)


def root_share(own: float, other: float, size: float) -> float:
    """√own / (√own + √other), with 0/0 read as ½, and 0 or 1 moved in by one patient."""
    if own == 0 or other == 0:
        return 0.5 if own == other else 1 / size if own == 0 else 1 - 1 / size
    return 1 / (1 + root(other / own))


def bayesian(m0: float, m1: float, s0: float, s1: float, k: float, c: float) -> float:
    """ρ/(1 − ρ) = (P/(1 − P))^c, where P = Φ(z) is about the chance that treatment is better."""
    if min(m0, m1) == 0:
        return 0.5
    p0, p1 = rate(s0, m0, k + 1), rate(s1, m1, k + 1)  # the posteriors' means
    z = (p1 - p0) / root(p0 * (1 - p0) / (m0 + 2 * k + 3) + p1 * (1 - p1) / (m1 + 2 * k + 3))
    doubt = erfc(min(abs(z), MOST_EVIDENCE) / root(2.0)) / 2
    odds = doubt / (1 - doubt)
    odds = root(odds) if c == 0.5 else odds**c  # the same, and far quicker
    return 1 / (1 + odds) if z > 0 else odds / (1 + odds)


def rshir_odds(p0: float, p1: float) -> float:
    """The share that maximises p̄ρ(1 − ρ)."""
    s = root(p0 * p0 - p0 * p1 + p1 * p1)
    return (p1 + s) / ((p0 + s) + (p1 + s))


def rshir_score(p0: float, p1: float) -> float:
    """The share that minimises p̄q̄²/(ρ(1 − ρ)), for rates inside (0, 1).

    In t, the odds of the better arm's share, the minimum is the one positive root of

        t³ + (2 − c)t² + r(1 − 2c)t − rc,   r = p_worse / p_better,   c = q_worse / q_better.

    It is rising and convex from the starting point on, so Newton's method converges at all rates.
    """
    r, c = cubic(p0, p1)
    last = newton(newton(first_guess(r, c), r, c), r, c)
    t = newton(last, r, c)
    while unsettled(last, t):
        last, t = t, newton(t, r, c)
    return share_with_odds(t, p1 - p0)


def cubic(p0: float, p1: float) -> tuple[float, float]:
    worse, better = min(p0, p1), max(p0, p1)
    return worse / better, (1 - worse) / (1 - better)


def first_guess(r: float, c: float) -> float:
    return c - min(c, 2) * (1 - root(r))


def unsettled(last: float, t: float) -> bool:
    return abs(last - t) > LAST_STEP * t


def share_with_odds(t: float, difference: float) -> float:
    lead = (t - 1) / (t + 1) / 2
    return 0.5 + lead if difference > 0 else 0.5 - lead


def newton(t: float, r: float, c: float) -> float:
    """t − f/f′ for that cubic: (2t³ + (2 − c)t² + rc) / (3t² + 2(2 − c)t + r − 2rc)."""
    u = t + (2 - c)
    return ((u + t) * t * t + r * c) / ((u + (u + t)) * t + (r - r * c - r * c))


def probability(
    rule: Rule, rho: float, j: float, n1: float, jf: float = 0, n1f: float = 0
) -> float:
    """π, the next patient's chance of treatment.

    Summed over what is balanced, `jf` earlier patients share a level with them, `n1f` on treatment.
    """
    b = rule.burn_in_per_arm
    if j < 2 * b:
        if not rule.balanced:  # one block, whose halves manual allocations can overfill
            return min(max((b - n1) / (2 * b - j), 0.0), 1.0)
        rho = unadapted(rule)
    if j == 0:
        return rho
    x = (n1 + 1) / (j + 1) if rule.pin2025 else (n1 + n1f) / (j + jf)
    if rule.erade:
        pi = erade(rho, x, rule.erade_alpha)
    elif rule.dbcd:
        pi = dbcd(rho, x, rule.dbcd_gamma)
    else:
        pi = rho
    return min(max(pi, NEVER_CERTAIN), 1 - NEVER_CERTAIN)


def erade(rho: float, x: float, alpha: float) -> float:
    """ρ on a tie, αρ when treatment is ahead of its target, and 1 − α(1 − ρ) when it is behind."""
    if abs(x - rho) <= TIE:
        return rho
    return alpha * rho if x > rho else 1 - alpha + alpha * rho


def dbcd(rho: float, x: float, gamma: float) -> float:
    """Hu and Zhang's function, multiplied through so that an empty arm divides by nothing."""
    toward: float = rho * (rho * (1 - x)) ** gamma
    away: float = (1 - rho) * ((1 - rho) * x) ** gamma
    return toward / (toward + away)


def root(x: float) -> float:
    return sqrt(x)
