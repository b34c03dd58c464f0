"""The entry that gives a patient an arm, and everything that must hold for it."""

from abc import abstractmethod
from collections.abc import Mapping
from operator import le, sub
from typing import NamedTuple

from rarsite.allocation.arms import drawn
from rarsite.allocation.draw import allocation_draw
from rarsite.design.design import Design
from rarsite.design.factors import SITE, require_all
from rarsite.design.keys import MAX_SIZE
from rarsite.design.labels import ARM_NUMBERS
from rarsite.errors import Command, InputError, Option, RefusedError
from rarsite.text import fold, quoted, runs_of
from rarsite.trial.access.sites import is_closed, known_site, registered_site, require_spelling
from rarsite.trial.core.entries import Entry, canonical
from rarsite.trial.core.event import AboutPatient, Concealed, Id, Listed, Open, Reason
from rarsite.trial.core.records import Arm, PatientRecord, TallyRecord
from rarsite.trial.core.roles import ADMINISTRATOR, COORDINATOR
from rarsite.trial.core.state import State, are_targets, require
from rarsite.trial.enrolment.ids import require_pattern
from rarsite.trial.supply.dispensing import Stock, dispense, recorded_kit

# Wide enough that another platform or a tuned solver never fails an honest trial.
TOLERANCE = 1e-9
MISCOUNTED = "its counts are not those of the outcomes known at that moment"


class Grounds(NamedTuple):
    """What an allocation rested on, for each arm."""

    n: list[int]
    m: list[int]
    s: list[int]
    targets: list[float]
    chances: list[float]

    @property
    def widths(self) -> set[int]:
        return {len(self.n), len(self.m), len(self.s), len(self.targets), len(self.chances)}


class Allocated(AboutPatient, frozen=True):
    """Each version spells the counts before this patient, the targets and the chances its way."""

    kind = "allocation"
    version = 0
    roles = COORDINATOR
    manual = False
    listed = Listed.NOWHERE

    patient: Open[Id]
    site: Open[Id | None]
    draw: Concealed[float]
    arm: Concealed[Arm]
    reason: Open[Reason | None]
    kit: Open[str | None] = None

    @abstractmethod
    def grounds(self) -> Grounds: ...

    @classmethod
    def admissible_site(
        cls, state: State, patient: str | None, site: str | None, day: str
    ) -> str | None:
        """Refuse a patient who cannot be enrolled now. It needs no draw, so it reveals no arm.

        With no `patient`, refuse only if anyone would be.
        """
        now, design = state.progress, state.design
        so = "this patient was not enrolled" if patient else "nobody can be enrolled here now"
        if now.enrolled >= now.size:
            raise RefusedError(
                f"{design.name} is full: all {now.size:,} planned patients are enrolled. "
                f"{so.capitalize()}."
            )
        state.require_not_ended(so)
        # A pause cannot undo a manual allocation, so does not bar it.
        if now.state != "open" and not cls.manual:
            cause = f"{design.name} is {now.state}, so {so}."
            resume = Command("resume", "--reason ...")
            raise RefusedError(cause, "The data manager can reopen it with {}.", resume)
        if patient is not None:
            require_pattern(design, patient)
        if site is None and design.uses_site:
            known_site(state, site)  # which lists the sites, if there are any
            raise InputError("This design needs each patient's site.", "Give {}.", Option("site"))
        if cls.manual:
            return known_site(state, site)
        blinded = design.blinding == "double"
        site = registered_site(state, site) if blinded else known_site(state, site)
        if is_closed(state, site):
            raise RefusedError(
                f"The site {quoted(site)} is closed, so {so}.",
                "The data manager can reopen it with {}.",
                Command("site open"),
            )
        if blinded:
            Stock(state, site, day).require_every_arm(so)
        return site

    def check(self, state: State, entry: Entry) -> None:
        # First what no earlier fault can upset, so that one bad entry does not mask the next.
        if state.seed is not None:
            draw = allocation_draw(state.seed, self.sequence)
            require(self.draw == draw, "its draw is not the one that the seed gives")
        names, grounds = state.design.arms.names, self.grounds()
        fits = self.arm in names and grounds.widths == {len(names)}
        require(fits, "its arms are not the design's")
        self._check_arm(names[drawn(grounds.chances, self.draw)])
        self._check_answers(state.design)
        self._check_rule(state, grounds)
        require(state.patient_named(self.patient) is None, "its patient was already enrolled")
        require_spelling(self.site, self.admissible_site(state, self.patient, self.site, entry.day))
        self._check_kit(state, entry.day)
        now = state.progress
        require(self.sequence == now.enrolled + 1, "its patient's number is out of order")
        require(grounds[:3] == now.of(len(names)), MISCOUNTED)

    def levels(self) -> Mapping[str, str]:
        return {}

    def _check_answers(self, design: Design) -> None:
        require(
            not (design.factors or design.eligibility), "it lacks the levels or the eligibility"
        )

    def _check_rule(self, state: State, grounds: Grounds) -> None:
        n, m, s, targets, chances = grounds
        possible = min(s) >= 0 and max(n) < MAX_SIZE and all(map(le, s + m, m + n))
        require(
            possible and are_targets(targets, len(n)), "its counts or its target are impossible"
        )
        alike = balanced_levels(state.design, self.site, self.levels())
        # From the stored targets, for ERADE jumps at a tie, which a last digit could make or break.
        true = state.targets_after((n, m, s)) + state.chances_after(n, targets, alike)
        require(
            max(map(abs, map(sub, targets + chances, true))) <= TOLERANCE,
            "its target or probability is not the one that the rule gives",
        )

    def _check_arm(self, by_the_draw: str) -> None:
        require(self.arm == by_the_draw, "its arm is not the one that the draw gives")
        require(self.reason is None, "it has a reason, yet is no manual allocation")

    def _check_kit(self, state: State, day: str) -> None:
        if state.design.blinding == "double":
            Stock(state, self.site, day).require_drawn(self.kit, self.arm, f"kit:{self.sequence}")
        else:
            require(self.kit is None, "it gives a kit in an open trial")

    def apply(self, state: State, entry: Entry) -> None:
        levels, (targets, chances) = self.levels(), self.grounds()[3:]
        several, number, key = len(targets) > 2, ARM_NUMBERS[self.arm], fold(self.patient)
        state.patients.add(
            PatientRecord(
                sequence=self.sequence,
                patient=self.patient,
                patient_key=key,
                patient_runs=runs_of(key),
                site=self.site,
                enrolled_at=entry.at,
                entry=entry.number,
                arm=self.arm,
                target=1 - targets[0] if several else targets[1],
                probability=1 - chances[0] if several else chances[1],
                targets=canonical(targets) if several else None,
                probabilities=canonical(chances) if several else None,
                kit=self.kit,
                manual=self.manual,
                factors=canonical(levels) if levels else None,
            )
        )
        for level in balanced_levels(state.design, self.site, levels):
            if (tally := state.tallies.get(level)) is None:
                state.tallies.add(tally := TallyRecord(level))
            state.tallies.change(tally, **{f"n{number}": tally.n[number] + 1})
        state.progress.allocate(self.arm)
        state.begin_follow_up(entry.at)
        if self.kit is not None:
            dispense(state, self.kit, self.sequence)
        if self.sequence == state.progress.size:
            state.progress.state = "closed"

    def site_concerned(self, state: State) -> str | None:
        return self.site

    def words(self) -> str:
        return f"{'manual ' * self.manual}allocation of {self.patient}"


class AllocatedManually(Allocated, frozen=True):
    kind = "manual"
    version = 0
    roles = ADMINISTRATOR
    manual = True
    listed = Listed.EVERYWHERE

    def _check_arm(self, by_the_draw: str) -> None:
        require(self.reason, "it is a manual allocation without a reason")

    def _check_kit(self, state: State, day: str) -> None:
        if self.kit is not None:
            kit = recorded_kit(state, self.kit)
            # A kit that a patient really took may since have been held or written off.
            if kit.sequence is not None:
                raise RefusedError(
                    f"The kit {kit.kit} went to another patient, so it is not in stock.",
                    "Check its code.",
                )
            fitting = (kit.site, kit.arm) == (self.site, self.arm)
            require(fitting, "its kit is not of the patient's site and arm")


def require_answers(design: Design, levels: Mapping[str, str], eligible: bool) -> None:
    require_all(design.factors, levels)
    if design.eligibility and eligible is not True:
        raise InputError(
            "Eligibility was not confirmed, so this patient was not enrolled.",
            "Give {} if all of these hold: {}",
            Option("eligible"),
            "; ".join(design.eligibility),
        )


def balanced_levels(design: Design, site: str | None, levels: Mapping[str, str]) -> list[str]:
    """The keys of a patient's tallies."""
    if not design.allocation.balance:
        return []
    return [
        f"{name}={fold((site if name == SITE else levels.get(name)) or '')}"
        for name in design.allocation.balance
    ]
