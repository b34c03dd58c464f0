"""The keys under [allocation]."""

from collections.abc import Collection, Sequence
from functools import partial

from msgspec import Meta

from rarsite.design.checks import check_whole
from rarsite.design.factors import GROUP, MOST_FACTORS, distinct_texts
from rarsite.design.keys import MAX_SIZE, Table, key, later_keys
from rarsite.errors import InputError
from rarsite.text import fold

# Each with what it aims at.
TARGETS = {
    "rshir-score": "the share that gives the fewest failures at a fixed variance of the score test",
    "neyman-score": "the Neyman share for the score test, which aims at power",
    "rshir-odds": "the share that gives the fewest failures at a fixed score variance of the log "
    "odds ratio",
    "bayesian": "a share with the odds that treatment is better, to the power {0.tempering:g}",
    "rshir-wald": "the share that gives the fewest failures at a fixed variance of the Wald test",
    "neyman-wald": "the Neyman share for the Wald test",
    "complete": "a fair coin",
    "equal": "equal arms",
}
PROCEDURES = {
    "erade": "ERADE (alpha = {0.erade_alpha:g})",
    "dbcd": "the doubly adaptive biased coin (gamma = {0.dbcd_gamma:g})",
    "smle": "a coin with the target's own probability (SMLE)",
}


class Allocation(Table):
    """The settings of the allocation rule; docs/methods.md defines each."""

    target: str = key(
        "rshir-score",
        "The share to aim at; those for the Wald test are only for planning.",
        TARGETS,
        newer={"equal": 2, "rshir-odds": 3, "bayesian": 3},
    )
    procedure: str = key("erade", "How each patient is steered toward the target.", PROCEDURES)
    erade_alpha: float = key(
        0.5, "How loosely ERADE steers; a larger one is less predictable.", Meta(gt=0, lt=1)
    )
    dbcd_gamma: float = key(2, "How hard dbcd steers.", Meta(ge=0, le=5))
    burn_in_per_arm: int = key(
        2,
        "Patients on each arm before adapting; all together at most the size.",
        Meta(ge=1, le=MAX_SIZE // 2),
    )
    zero_variance: str = key(
        "equal",
        "The target while an arm's outcomes are all alike: 50%, or the formula's, clamped.",
        ("equal", "clamp"),
    )
    min_share: float = key(
        0,
        "No arm's target goes below it.",
        Meta(ge=0, le=0.5),
        words=lambda share: f"No arm's target falls below {100 * share:g}%.",
    )
    convention: str = key(
        "standard",
        "Only the published tables need another than the default.",
        ("standard", "pin2025"),
        words="The conventions behind the published tables ({}) apply.".format,
    )
    smoothing: float = key(
        0,
        "Added to each arm's successes and failures, for a calmer target (0.001 at the least).",
        Meta(ge=0, le=100),
        words="For the target alone, each arm's rate is smoothed by adding {:g} to its successes "
        "and to its failures.".format,
        since=2,
        suggested=8,
    )
    update_every: int = key(
        1,
        "The target changes only after this many patients.",
        Meta(ge=1, le=MAX_SIZE),
        words="The target is updated only when each group of {:,} patients begins, so it "
        "follows no outcome in the first group.".format,
        since=2,
    )
    balance: Sequence[str] = key(
        (),
        "Factors, or site, at whose levels the arms' shares are kept alike.",
        partial(distinct_texts, most=MOST_FACTORS + 1),
        since=2,
        example=["site", "severity"],
    )
    tempering: float = key(
        0.5, "How far bayesian follows the evidence; less is calmer.", Meta(gt=0, le=1), since=3
    )
    control_share: float | None = key(
        None,
        "Control's fixed share, such as 0.3333 for 1:2. With two arms it needs the target equal or "
        "complete.",
        Meta(ge=0.01, le=0.99),
        since=3,
        example=0.4,
    )

    def _check_together(self) -> None:
        if 0 < self.smoothing < 0.001:  # the target could not be solved at such rates
            raise InputError("smoothing is too small to tell from none. Give 0, or 0.001 or more.")
        if self.balance and (self.procedure != "erade" or self.target == "complete"):
            raise InputError(
                "balance needs the procedure erade and a target other than complete. For equal "
                "arms, use the target equal."
            )
        self.check_convention(later_keys(self))

    def check_convention(self, used: Collection[str]) -> None:
        if self.convention == "pin2025" and used:
            raise InputError(
                "The convention pin2025 reproduces the published tables, which lack "
                f"{', '.join(used)}. Use the convention standard."
            )

    @property
    def adapts(self) -> bool:
        return self.target not in ("complete", "equal")

    def check_arms(self, arms: int) -> None:
        if arms == 2 and self.control_share and self.adapts:
            raise InputError(
                f"control_share fixes both arms' shares, so the target {self.target} would have "
                "nothing to adapt. Use the target equal or complete, or leave control_share out."
            )
        if (self.control_share or self.min_share) + (arms - 1) * self.min_share > 1 + 1e-12:
            fixed = f"control_share of {self.control_share:g} and " if self.control_share else ""
            each = f" for each of {arms - bool(fixed)} arms" * (arms > 2)
            raise InputError(
                f"{fixed}min_share of {self.min_share:g}{each} would add up to more than 1. Lower "
                f"{'one' if fixed else 'it'}."
            )
        for unsuited, what, remedy in (
            (self.procedure == "dbcd", "The procedure dbcd", "erade or smle"),
            (self.zero_variance == "clamp", "zero_variance = 'clamp'", "smoothing"),
            (self.target.endswith("wald"), f"The target {self.target}", "a score target"),
            (self.convention == "pin2025", "The convention pin2025", "standard"),
        ):
            if unsuited and arms > 2:
                raise InputError(f"{what} is for two arms only. With several, use {remedy}.")

    def check_adjustment(self, adjust_for: Sequence[str]) -> None:
        if adjust_for and self.convention == "pin2025":
            raise InputError(
                "The convention pin2025 has no adjust_for. Use the convention standard."
            )
        if GROUP in map(fold, adjust_for) and self.update_every == 1:
            raise InputError("adjust_for names group, which needs update_every above 1. Set it.")

    def check_size(self, size: int, arms: int) -> int:
        size = check_whole("size", size, 2, MAX_SIZE)
        if arms * self.burn_in_per_arm > size:
            part = "half" if arms == 2 else f"each of {arms} arms' part of"
            raise InputError(
                f"burn_in_per_arm is {self.burn_in_per_arm}, more than {part} the size of {size}. "
                "Lower it or raise the size."
            )
        return size
