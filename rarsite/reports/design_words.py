"""A design in plain words."""

import math
from collections.abc import Iterator

from rarsite.allocation.settings import latest_rule
from rarsite.design.allocation import PROCEDURES, TARGETS, Allocation
from rarsite.design.claim import Claim
from rarsite.design.design import Design
from rarsite.design.factors import GROUP, SITE
from rarsite.design.keys import sentences
from rarsite.design.monitoring import SPENDINGS, Monitoring
from rarsite.planning.plan import name_of
from rarsite.text import in_a_row

_PER_STRATUM, _MANY_SITES = 10, 20
_NO_FOLLOW_UP = (
    "Not set, so an outcome counts as soon as it is recorded. If failures are known sooner than "
    "successes, as deaths are, or the reverse, set follow_up."
)


def allocation_in_words(allocation: Allocation, arms: int) -> str:
    return _between_two(allocation) if arms == 2 else _among_several(allocation, arms)


def _among_several(allocation: Allocation, arms: int) -> str:
    burn_in = allocation.burn_in_per_arm
    words = [f"The first {arms * burn_in} patients form one permuted block, {burn_in} to each arm."]
    if allocation.balance:
        words = [
            f"Allocation is balanced by {' and '.join(allocation.balance)}, and the first "
            f"{arms * burn_in} patients' targets follow no outcome."
        ]
    steers = "smle" if allocation.target == "complete" else allocation.procedure
    words.append(f"Each later patient is allocated by {PROCEDURES[steers].format(allocation)}.")
    if allocation.adapts:
        aim = TARGETS[allocation.target].format(allocation)
        words.append(
            "Each treatment's weight is the odds of its two-arm target against control, "
            f"{allocation.target}: {aim}."
        )
    else:
        words.append("The treatments have equal weights, whatever the outcomes.")
    fixed = f"a fixed share of {100 * (allocation.control_share or 0):.4g}%"
    words.append(
        f"Control has {fixed if allocation.control_share else 'the greatest of those weights'}, "
        "and the targets are in proportion to the weights."
    )
    return " ".join((*words, *(sentences(allocation) if allocation.adapts else ())))


def _between_two(allocation: Allocation) -> str:
    burn_in = allocation.burn_in_per_arm
    words = f"The first {2 * burn_in} patients form one permuted block, {burn_in} to each arm."
    share = f"{100 * (1 - (allocation.control_share or 0.5)):.4g}%"
    if allocation.balance:
        words = (
            f"Allocation is balanced by {' and '.join(allocation.balance)}: the share achieved "
            "counts each earlier patient once, and once more for each of these in which they are "
            f"like the new patient. The first {2 * burn_in} patients are steered toward {share}."
        )
    if allocation.target == "complete" and allocation.control_share:
        return f"{words} A coin then gives each patient treatment with a chance of {share}."
    if allocation.target == "complete":
        return f"{words} A fair coin then allocates each patient (complete randomization)."
    procedure = PROCEDURES[allocation.procedure].format(allocation)
    words += f" Each later patient is allocated by {procedure}, toward "
    if allocation.control_share:
        return f"{words}a fixed {share} on treatment, whatever the outcomes."
    if allocation.target == "equal":
        efron = " This is Efron's biased coin." if allocation.procedure == "erade" else ""
        return f"{words}equal arms, whatever the outcomes.{efron}"
    aim = TARGETS[allocation.target].format(allocation)
    words += f"the target {allocation.target}: {aim}, estimated from the "
    if allocation.smoothing or allocation.target == "bayesian":
        edge = "While an arm has no outcomes, the target is 50%."
    elif not latest_rule(allocation).clamp:
        edge = "While an arm has no outcomes, or all of its outcomes are alike, the target is 50%."
    else:
        edge = "A target of 0 or 1 is moved in by one patient's share (clamp)."
    known = "known outcomes" if allocation.update_every > 1 else "outcomes known at that moment"
    return " ".join((f"{words}{known}.", edge, *sentences(allocation)))


def claim_in_words(claim: Claim, test: str = "score") -> str:
    """To follow the name of a test."""
    words = f"{claim.sidedness}, at the {100 * claim.alpha:g}% level"
    if claim.treatments:
        words += f" over {claim.treatments} comparisons with control"
    if claim.treatments and test == "score":
        words += f", each made at a nominal {100 * claim.level:.4g}%"
    elif claim.nominal_alpha:
        words += f", for which it is made at a nominal {100 * claim.nominal_alpha:.4g}%"
    if claim.margin:
        words += f", to show that treatment is not worse {claim.by_the_margin}"
    return words


def looks_in_words(monitoring: Monitoring, claim: Claim, test: str) -> str:
    when = f"A look is due at {in_a_row(f'{look:,}' for look in monitoring.looks)} known outcomes."
    shown = "non-inferiority" if claim.margin else "benefit"
    aim = shown if claim.sides else "benefit or harm"
    futility = [
        f"Stopping for futility is advised if the chance of showing {shown}, should the trend go "
        f"on, is below {100 * monitoring.futility:g}%. That advice never binds."
    ] * bool(monitoring.futility)
    if monitoring.spending == "none":
        spending = f"No look can show {aim}: the whole level is kept for the end."
        return " ".join((when, spending, *futility, *sentences(monitoring)))
    shape = SPENDINGS[monitoring.spending]
    source = (
        "the reruns of the re-randomization test, which are the same at every look"
        if test == "rerandomization"
        else "the normal distribution, so it is a large-sample one"
    )
    words = (
        f"{when} The {claim.sidedness} {100 * claim.level:.4g}% level is spent by Lan and DeMets's "
        f"{shape} function. Stopping for {aim} is advised if {z_in_words(claim)} crosses a "
        "boundary, which "
        f"comes from {source}."
    )
    if claim.treatments:
        words += (
            " The looks count the outcomes of all arms. Every comparison has that level and "
            "boundary, and its own advice: to stop one treatment is to drop it."
        )
    return " ".join((words, *futility, *sentences(monitoring)))


def z_in_words(claim: Claim) -> str:
    return "Z" if claim.sides else "|Z|"


def _boundaries_in_words(design: Design) -> Iterator[tuple[str, str]]:
    monitoring, analysis = design.monitoring, design.analysis
    if not monitoring.looks:
        return
    from rarsite.inference.judge import planned_boundaries  # SciPy is slow to import

    yield "Looks", looks_in_words(monitoring, design.claim, analysis.test)
    about = "roughly " if analysis.test == "rerandomization" else ""
    planned = planned_boundaries(monitoring, design.claim, design.size)
    z = z_in_words(design.claim)
    counts = (*monitoring.looks, design.size)
    for number, (known, look) in enumerate(zip(counts, planned, strict=True), 1):
        limit, spent = float(look.boundary[0]), look.alpha_spent
        if math.isinf(limit) or (about and spent * (analysis.reruns + 1) < 1):
            rule = f"{'too little' if spent else 'no'} alpha for any {z} to cross"
        else:
            rule = f"crossed if {z} reaches {about}{limit:.3f}"
        yield (
            "Final analysis" if known == design.size else f"Look {number}",
            f"at {known:,} outcomes, {rule}; {100 * spent:.3g}% spent by then",
        )


def design_in_words(design: Design) -> list[tuple[str, str]]:
    outcome, analysis = design.outcome, design.analysis
    within = f", adjusted for {' and '.join(analysis.adjust_for)}" if analysis.adjust_for else ""
    return [
        ("Size", f"{design.size:,} patients"),
        *((f"{arm.capitalize()} arm", label) for arm, label in design.arms.labels.items()),
        ("Outcome", outcome.name),
        ("Success (good)", ", ".join(outcome.success)),
        ("Failure (bad)", ", ".join(outcome.failure)),
        ("Missing codes", ", ".join(outcome.missing) or "(no codes listed)"),
        ("Follow-up", " ".join(sentences(outcome)) or _NO_FOLLOW_UP),
        ("Patient IDs", design.patient_id_pattern or "any"),
        ("Blinding", design.blinding),
        *(("Eligibility", criterion) for criterion in design.eligibility),
        *(("Factor", f"{name}: {', '.join(levels)}") for name, levels in design.factors.items()),
        ("Allocation", allocation_in_words(design.allocation, len(design.arms.names))),
        (
            "Primary test",
            f"{analysis.test}{within}, {claim_in_words(design.claim, analysis.test)}",
        ),
        *(("Also", text) for text in sentences(analysis)),
        *_boundaries_in_words(design),
    ]


def design_warnings(design: Design) -> list[str]:
    allocation = design.allocation
    warnings = [*_level_warning(design), *_factor_warnings(design)]
    claim = design.claim
    # Sharing a control earns even seven treatments less than a half more than equal parts.
    if claim.treatments and claim.level > 1.5 * claim.alpha / claim.treatments:
        warnings.append(
            f"nominal_alpha of {claim.level:g} is the level of EACH of {claim.treatments} "
            f"comparisons, so a false rejection may be far more likely than {claim.alpha:g}. A "
            "two-arm design's level does not carry over. Leave it out, or run 'rarsite calibrate'."
        )
    if allocation.convention == "pin2025":
        warnings.append(
            "convention = 'pin2025' exists to reproduce published tables. It treats the arms "
            "unequally, leaning toward control. Prefer 'standard'."
        )
    if allocation.adapts and allocation.update_every >= design.size:
        warnings.append("update_every is not below the size, so the target will never adapt.")
    if design.monitoring.spending == "none" and not design.monitoring.futility:
        warnings.append("With spending = 'none' and no futility, no look can advise stopping.")
    if allocation.smoothing and not allocation.adapts:
        warnings.append(f"smoothing has no effect on the target {allocation.target}.")
    if allocation.target == "bayesian" and not allocation.min_share:
        warnings.append(
            "The target bayesian has no min_share, so an arm that starts badly may get almost no "
            "more patients, and drift then misleads badly. Set one, such as 0.1."
        )
    if allocation.target != "bayesian" and allocation.tempering != Allocation.tempering:
        warnings.append(f"tempering has no effect on the target {allocation.target}.")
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
    if design.claim.sides and design.claim.alpha > 0.025:
        yield (
            f"A one-sided alpha of {design.claim.alpha:g} is as lenient as a two-sided "
            f"{2 * design.claim.alpha:g}. The usual one is 0.025."
        )
    if test == "rerandomization" or design.analysis.nominal_alpha:
        return
    if test == "conditional":
        when = "if the success rates drift"
    elif not allocation.adapts:
        when = "slightly, at some success rates"
    else:
        when = "at some success rates, and if the rates drift"
    smoothed = allocation.smoothing and allocation.adapts
    cure = " Smoothing does not cure that, and can worsen it." if smoothed else ""
    yield (
        f"The primary test, {test}, can exceed its {100 * design.analysis.alpha:g}% level {when}."
        f"{cure} 'rarsite compare' finds a design that holds the level, and shows what that costs."
        + " 'rarsite calibrate' finds a nominal_alpha for this one."
        * (test == "score")
    )


def _factor_warnings(design: Design) -> Iterator[str]:
    adjust_for = design.analysis.adjust_for
    if left_out := [name for name in design.allocation.balance if name not in adjust_for]:
        yield (
            f"The design balances {' and '.join(left_out)} but does not adjust for it. If it "
            "predicts the outcome, that loses power. Consider adding it to adjust_for."
        )
    counts = {name: len(levels) for name, levels in design.factors.items()}
    counts |= {GROUP: math.ceil(design.size / design.allocation.update_every), SITE: 1}
    strata = math.prod(counts[name] for name in adjust_for)
    room = design.size // (strata * _PER_STRATUM)
    sparse = (
        f"fewer than {_PER_STRATUM} patients each on average. Sparse strata often lack an arm, and "
        "then add nothing. 'rarsite simulate' shows the loss of power."
    )
    if adjust_for and room < (2 if SITE in adjust_for else 1):
        yield f"The strata of adjust_for will have {sparse}"
    elif SITE in adjust_for and room < _MANY_SITES:
        yield f"With more than {room} sites, the strata of adjust_for will have {sparse}"
