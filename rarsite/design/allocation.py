"""The keys under [allocation]."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from rarsite.design.checks import check_choice, check_number, check_whole
from rarsite.design.factors import (
    GROUP,
    MOST_FACTORS,
    distinct_texts,
)
from rarsite.design.keys import MAX_SIZE, OPTIONAL, options_used
from rarsite.errors import InputError
from rarsite.text import fold

TARGETS = ("rshir-score", "neyman-score", "rshir-wald", "neyman-wald", "complete", "equal")
PROCEDURES = ("erade", "dbcd", "smle")


@dataclass(frozen=True, kw_only=True)
class Allocation:
    """The settings of the allocation rule; docs/methods.md defines each."""

    target: str = "rshir-score"
    procedure: str = "erade"
    erade_alpha: float = 0.5
    dbcd_gamma: float = 2
    burn_in_per_arm: int = 2
    zero_variance: str = "equal"
    min_share: float = 0
    convention: str = "standard"
    smoothing: float = field(default=0, metadata=OPTIONAL)
    update_every: int = field(default=1, metadata=OPTIONAL)
    balance: Sequence[str] = field(default=(), metadata=OPTIONAL)

    def __post_init__(self) -> None:
        check_choice("target", self.target, TARGETS)
        check_choice("procedure", self.procedure, PROCEDURES)
        check_number("erade_alpha", self.erade_alpha, 0, 1, ends=False)
        check_number("dbcd_gamma", self.dbcd_gamma, 0, 5)
        burn_in = check_whole("burn_in_per_arm", self.burn_in_per_arm, 1, MAX_SIZE // 2)
        object.__setattr__(self, "burn_in_per_arm", burn_in)
        check_choice("zero_variance", self.zero_variance, ("equal", "clamp"))
        check_number("min_share", self.min_share, 0, 0.5)
        check_choice("convention", self.convention, ("standard", "pin2025"))
        check_number("smoothing", self.smoothing, 0, 100)
        if 0 < self.smoothing < 0.001:  # the target could not be solved at such rates
            raise InputError("smoothing is too small to tell from none. Give 0, or 0.001 or more.")
        every = check_whole("update_every", self.update_every, 1, MAX_SIZE)
        object.__setattr__(self, "update_every", every)
        object.__setattr__(
            self, "balance", distinct_texts("balance", self.balance, MOST_FACTORS + 1)
        )
        if self.balance and (self.procedure != "erade" or self.target == "complete"):
            raise InputError(
                "balance needs the procedure erade and a target other than complete. For equal "
                "arms, use the target equal."
            )
        if self.convention == "pin2025" and (self.target == "equal" or options_used(self)):
            used = ", ".join(options_used(self)) or "the target equal"
            raise InputError(
                f"The convention pin2025 reproduces the published tables, which lack {used}. "
                "Use the convention standard."
            )

    def check_adjustment(self, adjust_for: Sequence[str]) -> None:
        if adjust_for and self.convention == "pin2025":
            raise InputError(
                "The convention pin2025 has no adjust_for. Use the convention standard."
            )
        if GROUP in map(fold, adjust_for) and self.update_every == 1:
            raise InputError("adjust_for names group, which needs update_every above 1. Set it.")

    def check_size(self, size: int) -> int:
        size = check_whole("size", size, 2, MAX_SIZE)
        if 2 * self.burn_in_per_arm > size:
            raise InputError(
                f"burn_in_per_arm is {self.burn_in_per_arm}, more than half the size of {size}. "
                "Lower it or raise the size."
            )
        return size
