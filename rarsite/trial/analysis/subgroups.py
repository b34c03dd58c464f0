"""A trial's results at each level of its factors."""

from collections.abc import Iterator

from rarsite.design.factors import SITE
from rarsite.inference.intervals import risk_difference
from rarsite.inference.stratified import interaction_pvalue
from rarsite.trial.analysis.results import LevelCounts, Subgroups
from rarsite.trial.core.counts import Counts
from rarsite.trial.evidence.course import Course
from rarsite.trial.evidence.evidence import table_of
from rarsite.trial.views.status import by_arm


def subgroups(course: Course) -> Iterator[Subgroups]:
    design, levels = course.design, course.levels
    for name in (*design.factors, *([SITE] if design.uses_site else [])):
        counts = course.counts(course.timeline, [name])
        spelled = {
            k: levels.of[patient].get(name, "") for patient, k in levels.joint([name]).items()
        }
        found = {spelled[k]: each for k, each in counts.items()}
        rows = []
        for level in design.factors.get(name) or sorted(found):
            each = found.get(level, Counts())
            control, treatment = by_arm(design, each)
            effect = (
                risk_difference(table_of(each), design.claim.two_sided)
                if each.m0 and each.m1
                else None
            )
            rows.append(
                LevelCounts(
                    level=level, control=control, treatment=treatment, risk_difference=effect
                )
            )
        pvalue = interaction_pvalue([table_of(each) for each in counts.values()])
        yield Subgroups(factor=name, levels=tuple(rows), interaction_pvalue=pvalue)
