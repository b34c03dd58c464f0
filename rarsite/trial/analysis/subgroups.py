"""A trial's results at each level of its factors."""

from collections.abc import Iterator

from rarsite.design.factors import SITE
from rarsite.inference.intervals import risk_difference
from rarsite.inference.stratified import interaction_pvalue
from rarsite.trial.analysis.results import LevelCounts, Subgroups
from rarsite.trial.core.counts import Counts, by_arm
from rarsite.trial.evidence.evidence import Evidence, table_of


def subgroups(now: Evidence) -> Iterator[Subgroups]:
    course, arm = now.course, now.arm
    design, levels = course.design, course.levels
    for name in (*design.factors, *([SITE] if design.uses_site else [])):
        counts = course.counts(now.concurrent, [name])
        spelled = {
            k: levels.of[patient].get(name, "") for patient, k in levels.joint([name]).items()
        }
        found = {spelled[k]: each for k, each in counts.items()}
        rows = []
        for level in design.factors.get(name) or sorted(found):
            each = found.get(level, Counts())
            arms, table = by_arm(design, each), table_of(each, arm)
            effect = (
                risk_difference(table, design.claim.two_sided) if table.m0 and table.m1 else None
            )
            rows.append(
                LevelCounts(
                    level=level, control=arms[0], treatment=arms[arm], risk_difference=effect
                )
            )
        pvalue = interaction_pvalue([table_of(each, arm) for each in counts.values()])
        yield Subgroups(factor=name, levels=tuple(rows), interaction_pvalue=pvalue, arm=now.name)
