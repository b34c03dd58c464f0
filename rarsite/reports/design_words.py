"""A design in plain words."""

from collections.abc import Iterator

from rarsite.design import Allocation, Design
from rarsite.planning.plan import name_of

_TARGETS = {
    "rshir-score": "the share that gives the fewest failures at a fixed variance of the score test",
    "neyman-score": "the Neyman share for the score test, which aims at power",
    "rshir-wald": "the share that gives the fewest failures at a fixed variance of the Wald test",
    "neyman-wald": "the Neyman share for the Wald test",
}


def allocation_in_words(allocation: Allocation) -> str:
    burn_in = allocation.burn_in_per_arm
    words = f"The first {2 * burn_in} patients form one permuted block, {burn_in} to each arm."
    if allocation.target == "complete":
        return f"{words} A fair coin then allocates each patient (complete randomization)."
    procedure = {
        "erade": f"ERADE (alpha = {allocation.erade_alpha:g})",
        "dbcd": f"the doubly adaptive biased coin (gamma = {allocation.dbcd_gamma:g})",
        "smle": "a coin with the target's own probability (SMLE)",
    }[allocation.procedure]
    words += f" Each later patient is allocated by {procedure}, toward "
    every, k = allocation.update_every, allocation.smoothing
    if allocation.target == "equal":
        efron = " This is Efron's biased coin." if allocation.procedure == "erade" else ""
        return f"{words}equal arms, whatever the outcomes.{efron}"
    words += f"the target {allocation.target}: {_TARGETS[allocation.target]}, estimated from the "
    words += (
        f"outcomes known when each group of {every:,} patients begins, so 50% for the first group."
        if every > 1
        else "outcomes known at that moment."
    )
    if k:
        words += (
            f" For the target alone, each arm's rate is smoothed by adding {k:g} to its successes "
            "and to its failures. While an arm has no outcomes, the target is 50%."
        )
    elif allocation.zero_variance == "equal" or allocation.target == "rshir-score":
        words += (
            " While an arm has no outcomes, or all of its outcomes are alike, the target is 50%."
        )
    else:
        words += " A target of 0 or 1 is moved in by one patient's share (clamp)."
    if allocation.min_share:
        words += f" Neither arm's target falls below {100 * allocation.min_share:g}%."
    if allocation.convention == "pin2025":
        words += " The conventions behind the published tables (pin2025) apply."
    return words


def design_in_words(design: Design) -> list[tuple[str, str]]:
    outcome, analysis = design.outcome, design.analysis
    return [
        ("Size", f"{design.size:,} patients"),
        ("Control arm", design.arms.control),
        ("Treatment arm", design.arms.treatment),
        ("Outcome", outcome.name),
        ("Success (good)", ", ".join(outcome.success)),
        ("Failure (bad)", ", ".join(outcome.failure)),
        ("Missing codes", ", ".join(outcome.missing) or "(no codes listed)"),
        ("Patient IDs", design.patient_id_pattern or "any"),
        ("Blinding", design.blinding),
        ("Allocation", allocation_in_words(design.allocation)),
        ("Primary test", f"{analysis.test}, two-sided, at the {100 * analysis.alpha:g}% level"),
    ]


def design_warnings(design: Design) -> list[str]:
    allocation = design.allocation
    warnings = list(_level_warning(design))
    if allocation.convention == "pin2025":
        warnings.append(
            "convention = 'pin2025' exists to reproduce published tables. It treats the arms "
            "unequally, leaning toward control. Prefer 'standard'."
        )
    if allocation.zero_variance == "clamp":
        warnings.append(
            "zero_variance = 'clamp' can put most patients on a failing arm and inflate the "
            "type-I error (to 16% at size 68). Prefer 'equal'."
            if allocation.target == "neyman-score" and not allocation.smoothing
            else f"zero_variance = 'clamp' has no effect on {name_of(allocation)}."
        )
    return warnings


def _level_warning(design: Design) -> Iterator[str]:
    allocation, test = design.allocation, design.analysis.test
    if test == "rerandomization":
        return
    if test == "conditional":
        when = "if the success rates drift"
    elif allocation.target in ("complete", "equal"):
        when = "slightly, at some success rates"
    else:
        when = "at some success rates, and if the rates drift"
    cure = " Smoothing does not cure that, and can worsen it." if allocation.smoothing else ""
    yield (
        f"The primary test, {test}, can exceed its {100 * design.analysis.alpha:g}% level {when}."
        f"{cure} 'rarsite compare' finds a design that holds the level, and shows what that costs."
    )
