"""Looks as sentences and rows, for the terminal and the reports alike."""

from collections.abc import Iterable, Sequence

from rarsite.inference.conclusions import failures_in_words, shows_harm
from rarsite.inference.results import JudgedLook
from rarsite.inference.statistics import ordinarily_worse
from rarsite.text import minute
from rarsite.trial.monitoring.results import AnyLook
from rarsite.trial.views.status import Status

COLUMNS = ("Look", "Outcomes", "Z", "Boundary", "Alpha spent", "Conditional power", "Advice")


def columns(looks: Sequence[JudgedLook]) -> tuple[str, ...]:
    return (COLUMNS[0], "Treatment", *COLUMNS[1:]) if looks[0].arm else COLUMNS


def rows(looks: Iterable[JudgedLook]) -> list[tuple[str, ...]]:
    return [
        (
            str(look.look) if look.advice else "Final",
            *([look.treatment.label] if look.arm else []),
            f"{look.outcomes:,}" + (f" ({look.fraction:.0%})" if look.fraction < 1 else ""),
            f"{look.statistic:+z.3f}",
            "none" if look.boundary is None else f"{look.sign}{look.boundary:.3f}",
            f"{100 * look.alpha_spent:.3g}%",
            "" if look.conditional_power is None else f"{look.conditional_power:.1%}",
            look.advised_for or ("(crossed)" if look.crossed else "(not crossed)"),
        )
        for look in looks
    ]


def look_in_words(look: AnyLook) -> str:
    within = f", adjusted for {' and '.join(look.adjusted_for)}" if look.adjusted_for else ""
    return (
        f"UNBLINDED, and logged. Look {look.look} of {look.planned} at '{look.outcome_name}', "
        f"made {minute(look.made_at)} by {look.made_by}, with the {look.test} test{within}."
    )


def advice_in_words(look: JudgedLook) -> str:
    control, treatment = look.control.label, look.treatment.label
    aim = found = f"not worse than {control} {look.by_the_margin}"
    worse = shows_harm(look.control, look.treatment)
    if not look.margin:
        aim, found = f"better than {control}", f"doing better than {control}"
        worse = ordinarily_worse(look.statistic)
    end = "DROP" if look.arm else "STOP"
    advice = {
        "continue": "CONTINUE. The boundary is not crossed",
        "benefit": f"STOP FOR {str(look.advised_for).upper()}. {treatment} is {found}",
        "harm": f"{end} FOR HARM. {treatment} is doing worse than {control}",
        "futility": (
            f"{end} FOR FUTILITY. If the trend goes on, {treatment} is unlikely to be shown "
            f"{aim}. The boundary is not crossed"
        ),
    }[str(look.advice)]
    harm = (
        f"POSSIBLE HARM: the ordinary 95% interval shows {treatment} to be worse than {control}, "
        "though it allows nothing for the looks. "
    ) * (worse and look.advice != "harm")
    if look.arm:
        return f"{harm}Advice for {treatment}: {advice}: {look.grounds}."
    return f"{harm}Advice: {advice}: {look.grounds}."


def above_zero(look: JudgedLook) -> str:
    how = "within the margin of" if look.margin else "doing better than"
    whose = "the treatment" if look.arm else look.treatment.label
    return f"Above zero, {whose} is {how} {look.control.label}."


def next_step(look: AnyLook, stop: str, drop: str) -> str | None:
    """`stop` and `drop` say how to."""
    if all(each.advice == "continue" for each in look.comparisons):
        return None
    if len(look.arms) == 2:
        return f"This stops nothing. To stop, {stop}."
    return (
        f"This stops nothing. To end one treatment, with this look as its verdict, {drop}. To end "
        f"them all, {stop}."
    )


def cautions(look: AnyLook) -> list[str]:
    if look.failures_recorded is None:
        return list(look.warnings)
    failures = failures_in_words(look.failures_recorded, look.arms)
    return [f"{failures} The look judges only the patients who are due.", *look.warnings]


def state_in_words(status: Status) -> str:
    if status.stopped:
        more = "Outcomes are still wanted." if status.state == "closed" else "It is now locked."
        return f"{status.trial} has stopped enrolling, for good. {more}"
    return f"{status.trial} is {status.state}."


def schedule_in_words(status: Status) -> str | None:
    """It tells every role when, and nothing of what was found."""
    if status.latest_look is None:
        return None
    made = f"Look {status.latest_look} has been made. " if status.latest_look else ""
    if status.look_due:
        return f"{made}A look is DUE, for the statistician to make."
    if status.next_look_at:
        which = " of patients who are due" if status.follow_up else ""
        return f"{made}The next is due at {status.next_look_at:,} known outcomes{which}."
    return f"{made}None remains before the final analysis."


def follow_up_in_words(now: Status) -> str | None:
    if now.follow_up is None:
        return None
    return (
        f"{now.follow_up}. Of the pending outcomes, {now.overdue:,} overdue and "
        f"{now.not_yet_due:,} not yet due. Of those known, {now.counted:,} due, and so counted."
    )


def targets_in_words(now: Status) -> str:
    if now.targets is None:
        return f"The target share on {now.arms[1].label} is now {now.target:.1%}."
    each = (
        f"{counts.label} {target:.1%}" + " (dropped)" * (arm in (now.dropped or ()))
        for (arm, target), counts in zip(now.targets.items(), now.arms, strict=True)
    )
    return f"The target shares are now: {'; '.join(each)}."
