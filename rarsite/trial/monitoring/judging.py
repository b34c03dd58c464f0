"""Works out a trial's looks from its ledger: the next one, the final one, and past ones again."""

import math
from collections.abc import Sequence

import numpy as np
from msgspec import to_builtins

from rarsite.allocation.arrays import Floats
from rarsite.design.labels import ARM_NUMBERS
from rarsite.inference.judge import Judge, Judgement
from rarsite.inference.results import JudgedLook
from rarsite.trial.core.replay import Problem, Replay, about_entry
from rarsite.trial.evidence.course import Course
from rarsite.trial.evidence.evidence import Evidence, Rerunner
from rarsite.trial.lifecycle.drops import Dropped
from rarsite.trial.lifecycle.schedule import planned, reached
from rarsite.trial.monitoring.looks import Advice, Finding, LookMade, look_entry
from rarsite.trial.monitoring.stopping import Stopped

# Wide enough for another platform's rounding, or a finer integration of the boundary.
_TOLERANCE = 1e-5


def judge_looks(
    replay: Replay, rerunner: Rerunner, *, and_now: bool = False, for_verdict: bool = False
) -> tuple[list[Problem], list[LookMade]]:
    """What is wrong with the recorded looks, and each as it should be, perhaps with one more.

    If it is `for_verdict`, the reruns go on as far as that will need them.
    """
    course = Course.replayed(replay)
    recorded = course.events(LookMade)
    if not (recorded or and_now):
        return [], []
    ends = [look.through for _, look in recorded] + [len(course.history)] * and_now
    if ends != sorted(set(ends)):
        return [about_entry(recorded[-1][0].number, "its looks are out of order")], []
    arms, first = (
        len(course.design.arms.names),
        [Evidence(course, course.timeline_through(end)) for end in ends],
    )
    for (entry, look), evidence in zip(recorded, first, strict=False):
        if evidence.whole.of(arms) != look.counts().of(arms):
            return [about_entry(entry.number, "its counts are not those that were known")], []
    paths = None
    if course.design.analysis.test == "rerandomization":
        further = for_verdict and not course.events(Stopped)
        end = [Evidence(course, course.timeline)] if further else []
        paths = rerunner.run("rerandomization", first + end).paths
    seen = [
        [evidence.of(arm) for arm in course.treatments if _open_at(course, end, arm)]
        for end, evidence in zip(ends, first, strict=True)
    ]
    judged = _judgements(course, seen, paths)[1]
    made = [_entry(course, *each) for each in zip(ends, seen, judged, strict=True)]
    problems = [
        about_entry(entry.number, "its figures are not those that the outcomes give")
        for (entry, look), true in zip(recorded, made, strict=False)
        if not _agree(to_builtins(look), to_builtins(true))
    ]
    return problems, made


def _open_at(course: Course, entry: int, arm: int) -> bool:
    drops = (drop for made, drop in course.events(Dropped) if made.number <= entry)
    return all(ARM_NUMBERS[drop.arm] != arm for drop in drops)


def final_look(
    course: Course, seen: Sequence[Evidence], paths: Floats | None, fraction: float
) -> JudgedLook:
    """`seen` is the evidence at each look, and then at the end."""
    judge, last = _judgements(course, [[each] for each in seen[:-1]], paths)[0], seen[-1]
    found = judge.final(
        last.known, np.array([last.z]), None if paths is None else paths[-1:], fraction
    )
    return JudgedLook(
        **vars(course.design.claim.question),
        look=len(planned(course.design, course.size)) + 1,
        outcomes=last.known,
        fraction=found.fraction,
        control=last.arms[0],
        treatment=last.arms[1],
        statistic=last.z,
        boundary=_boundary(found),
        alpha_spent=found.alpha_spent,
        crossed=bool(found.crossed[0]),
        conditional_power=None,
        advice=None,
        arm=last.name,
    )


def _judgements(
    course: Course, seen: Sequence[Sequence[Evidence]], paths: Floats | None
) -> tuple[Judge, list[Judgement]]:
    judge = Judge(course.design.monitoring, course.design.claim, course.size)
    old = [look.version == 1 for _, look in course.events(LookMade)] + [False]
    return judge, [
        judge.interim(
            each[0].known,
            np.array([one.z for one in each]),
            None if paths is None else paths[[k]],
            as_in_0_2=old[k],
        )
        for k, each in enumerate(seen)
    ]


def _entry(course: Course, through: int, seen: Sequence[Evidence], found: Judgement) -> LookMade:
    names, findings = course.design.arms.names, []
    for k, each in enumerate(seen):
        advice: Advice = "futility" if found.futile[k] else "continue"
        if found.crossed[k]:
            advice = "benefit" if each.z > 0 or course.design.claim.sides else "harm"
        power = float(np.asarray(found.conditional_power)[k])
        findings.append(Finding(names[each.arm], each.z, power, advice))
    look = reached(course.design, course.size, seen[0].known)
    shared = look, through, course.size, _boundary(found), found.alpha_spent
    return look_entry(shared, seen[0].whole.of(len(names)), findings)


def _boundary(found: Judgement) -> float | None:
    return None if math.isinf(limit := float(found.boundary[0])) else limit


def _agree(recorded: object, true: object) -> bool:
    if isinstance(recorded, float) and isinstance(true, float):
        return math.isclose(recorded, true, rel_tol=_TOLERANCE, abs_tol=1e-12)
    if isinstance(recorded, dict) and isinstance(true, dict):
        return _agree(list(recorded.values()), list(true.values()))
    if isinstance(recorded, list) and isinstance(true, list):
        return len(recorded) == len(true) and all(map(_agree, recorded, true))
    return recorded == true
