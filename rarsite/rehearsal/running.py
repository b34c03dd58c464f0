"""A design run through the real store and allocator, on a clock that ends at the present."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import timedelta
from pathlib import Path
from typing import Any, Self

from rarsite.design.design import Design
from rarsite.errors import InputError
from rarsite.parallel import OnProgress
from rarsite.rehearsal.invented import SEED, Invented, invent
from rarsite.text import clean_id, counted, fold, quoted
from rarsite.trial.core import entries
from rarsite.trial.enrolment.enrolling import Enrolment
from rarsite.trial.opening import check_live, create_trial
from rarsite.trial.supply.dispensing import LARGEST_RESERVE
from rarsite.trial.supply.shipments import MOST_PER_ARM

SITES = "NORTH", "SOUTH"
# In enrolments, where the design has no follow-up. With one, it is a quarter of the trial.
DELAY = 3
_ADVISED = "The rehearsal's committee follows the advice"


class Setting:
    """What is to be rehearsed."""

    def __init__(self, design: Design, rates: Sequence[float], sites: Sequence[str] = ()) -> None:
        check_live(design)
        if len(rates) != (arms := len(design.arms.names)):
            raise InputError(
                f"There are {arms} arms, but {counted(len(rates), 'rate')}.",
                "Give control's chance of success, and then each treatment's.",
            )
        if wrong := [rate for rate in rates if not 0 <= rate <= 1]:
            raise InputError(f"A rate cannot be {quoted(wrong[0])}.", "Give one from 0 to 1.")
        named = {fold(site): clean_id(site, "The site") for site in sites or SITES}
        self.design, self.rates, self.sites = design, tuple(rates), tuple(named.values())
        span = design.outcome.follow_up_span
        self.delay = max(design.size // 4, 1) if span else DELAY
        self.step = span / self.delay + timedelta(microseconds=1) if span else timedelta(hours=1)


class Rehearsal:
    """`drops` gives each dropped arm's number of patients so far, and `news` tells the story."""

    def __init__(self, setting: Setting, file: Path, steps: int) -> None:
        self.setting, self.design, self.file = setting, setting.design, file
        self.now = entries.ago(setting.step * (steps + 1))
        self.patients: list[Invented] = []
        self.drops: dict[int, int] = {}
        self.news: list[str] = []
        self.waiting: Iterator[Invented] = invent(self.design, setting.sites)
        self._contents: dict[str, str] = {}
        self._shelves = Counter[str]()
        self._recorded, self._stopped = 0, False
        with entries.pretending(self.now):
            self.trial = create_trial(self.design, file, seed=SEED, user="demo")
            for site in setting.sites:
                self.trial.add_site(site)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: Any) -> None:
        self.trial.__exit__(*failure)

    def supply(self, site: str, patients: int) -> None:
        """Enough for so many more, whichever arms they get."""
        if self.design.blinding == "double" and self._shelves[site] < patients + LARGEST_RESERVE:
            each = min(max(patients, self.design.size // 4) + 2 * LARGEST_RESERVE + 4, MOST_PER_ARM)
            made = self.trial.create_kits(site, each=each, lot="L1")
            self._contents |= {kit.kit: kit.arm for kit in made.kits}
            self._shelves[site] += each

    def answers(self, person: Invented) -> dict[str, Any]:
        eligible = bool(self.design.eligibility)
        return {
            "site": person.site,
            "factors": person.levels or None,
            "eligible": eligible,
            "distinct": True,
        }

    def enrol(self) -> Enrolment:
        person = next(self.waiting)
        self.supply(person.site, 1)
        made = self.trial.enroll(person.patient, **self.answers(person))
        self._shelves[person.site] -= 1
        person.at = made.enrolled_at
        person.arm = self.design.arms.names.index(made.arm or self._contents[str(made.kit)])
        person.success = person.luck < self.setting.rates[person.arm]
        self.patients.append(person)
        return made

    def step(self, *, enrolling: bool) -> None:
        """One more patient, and then the outcomes of those who have waited long enough."""
        self.now = entries.after(self.now, self.setting.step)
        with entries.pretending(self.now):
            if enrolling:
                self.enrol()
            due = entries.after(self.now, -self.setting.step * self.setting.delay)
            while self._recorded < len(self.patients) and self.patients[self._recorded].at <= due:
                person, words = self.patients[self._recorded], self.design.outcome
                self.trial.record_outcome(
                    person.patient, (words.success if person.success else words.failure)[0]
                )
                person.known_from, self._recorded = len(self.patients), self._recorded + 1

    def run_to_the_lock(self, progress: OnProgress) -> None:
        size = self.design.size
        while self._recorded < (len(self.patients) if self._stopped else size):
            self.step(enrolling=not self._stopped and len(self.patients) < size)
            if self.design.monitoring.looks and not self._stopped:
                with entries.pretending(self.now):
                    self._look_if_due()
            progress("Rehearsing", self._recorded / size)
        self.trial.lock()

    def _look_if_due(self) -> None:
        if not self.trial.status().look_due:
            return
        look = self.trial.look()
        advice = {each.treatment.label: each.advised_for for each in look.comparisons}
        said = "; ".join(f"{label}: {words}" for label, words in advice.items())
        self.news.append(f"Look {look.look}, at {look.outcomes:,} outcomes, advised {said}.")
        ending = [each for each in look.comparisons if each.advice != "continue"]
        if len(ending) == len(advice) or any(each.advice == "benefit" for each in ending):
            self._stopped = self.trial.stop(reason=_ADVISED).changed
            self.news.append(f"The trial was stopped at {len(self.patients):,} patients.")
            return
        for each in ending:
            self.trial.drop(str(each.arm), reason=_ADVISED)
            self.drops[self.design.arms.names.index(str(each.arm))] = len(self.patients)
            self.news.append(f"{each.treatment.label} was dropped.")


def whole(setting: Setting, file: Path) -> Rehearsal:
    """Ready to `run_to_the_lock`."""
    return Rehearsal(setting, file, setting.design.size + setting.delay)


def half_run(setting: Setting, file: Path, progress: OnProgress) -> Rehearsal:
    """With kits for the rest. Any look that is due is left for someone to make."""
    half = setting.design.size // 2
    rehearsal = Rehearsal(setting, file, half)
    for number in range(half):
        rehearsal.step(enrolling=True)
        progress("Rehearsing", number / half)
    for site in setting.sites:
        rehearsal.supply(site, setting.design.size - half)
    return rehearsal
