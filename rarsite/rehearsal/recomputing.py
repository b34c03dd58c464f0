"""Each rehearsed allocation again, by the second rule, from the rehearsal's own notes."""

import hmac
from collections import Counter
from collections.abc import Iterator
from datetime import datetime, timedelta

from rarsite.rehearsal.checks import Check
from rarsite.rehearsal.invented import SEED, Invented
from rarsite.rehearsal.plain_rule import plain_arm, plain_chances, plain_probability
from rarsite.rehearsal.running import Rehearsal

_TOLERANCE = 1e-9


def allocation_checks(rehearsal: Rehearsal) -> Iterator[Check]:
    design, rows = rehearsal.design, rehearsal.trial.export(unblinded=True).patients
    labels = list(design.arms.labels.values())

    def said(arm: int, chances: list[float]) -> str:
        return f"{labels[arm]}; " + ", ".join(f"{chance:.4f}" for chance in chances)

    for row, person, chances in zip(rows, rehearsal.patients, _chances(rehearsal), strict=True):
        mac = hmac.digest(SEED.encode(), f"allocation:{row.sequence}".encode(), "sha256")
        arm = plain_arm(chances, draw := int(mac.hex()[:16], 16) // 2**11 / 2**53)
        treated, stored = row.probability or 0, design.arms.names.index(str(row.arm))
        used = list(row.probabilities.values()) if row.probabilities else [1 - treated, treated]
        close = all(abs(a - b) <= _TOLERANCE for a, b in zip(chances, used, strict=True))
        yield Check(
            what=f"Allocation {row.sequence:,}: {row.patient}, draw {draw:.4f}",
            expected=said(arm, chances),
            seen=said(stored, used) + f"; given {labels[person.arm]}" * (person.arm != stored),
            passed=close and arm == stored == person.arm,
        )


def _chances(rehearsal: Rehearsal) -> Iterator[list[float]]:
    design, everyone = rehearsal.design, rehearsal.patients
    rule, size, arms = design.allocation, design.size, range(len(design.arms.names))
    n, m, s = ([0 for _ in arms] for _ in range(3))
    tallies, counted = Counter[tuple[str, str, int]](), 0
    for before, person in enumerate(everyone):
        # Outcomes arrive in order, and the target takes them in only when a group begins.
        if before % rule.update_every == 0 or before in rehearsal.drops.values():
            while _counts(everyone[counted], person, before, design.outcome.follow_up_span):
                m[everyone[counted].arm] += 1
                s[everyone[counted].arm] += everyone[counted].success
                counted += 1
        own = [(name, person.levels.get(name, person.site)) for name in rule.balance]
        alike = [sum(tallies[*level, arm] for level in own) for arm in arms]
        if len(arms) == 2:
            chance = plain_probability(
                rule, size, before, n[1], m[0], m[1], s[0], s[1], sum(alike), alike[1]
            )
            yield [1 - chance, chance]
        else:
            dropped = [arm for arm, at in rehearsal.drops.items() if at <= before]
            yield plain_chances(rule, size, n, m, s, alike, dropped)
        n[person.arm] += 1
        tallies.update((*level, person.arm) for level in own)


def _counts(earlier: Invented, person: Invented, before: int, follow_up: timedelta | None) -> bool:
    waited = datetime.fromisoformat(person.at) - datetime.fromisoformat(earlier.at)
    known = earlier.known_from is not None and earlier.known_from <= before
    return known and waited >= (follow_up or timedelta())
