import itertools
from pathlib import Path

import pytest
from scipy.stats import chi2

from rarsite import create_trial
from rarsite.inference.intervals import Table
from rarsite.inference.stratified import interaction_pvalue
from rarsite.rehearsal.plain_rule import plain_probability
from tests.plain_score import plain_adjusted_z, plain_z
from tests.support import flat, make_design, reference

BY_SITE = {"reruns": 199, "adjust_for": ["site"]}


def entered(cells):
    """A locked trial that has these (site, arm, successes, patients)."""
    trial = create_trial(make_design(size=1000, analysis=BY_SITE))
    people = [(site, arm, int(k < s)) for site, arm, s, n in cells for k in range(n)]
    for number, (site, arm, outcome) in enumerate(people):
        trial.enroll_manually(f"P{number}", arm, site=site, reason="as allocated")
        trial.record_outcome(f"P{number}", outcome)
    trial.close_enrolment(reason="r")
    trial.lock()
    return trial


@pytest.mark.slow
@pytest.mark.parametrize("row", reference("adjusted"), ids=lambda row: row["name"])
def test_the_adjusted_results_match_the_reference(cli, row):
    cells = [
        (f"S{site}", arm, *map(int, cell.split("/")))
        for arm in ("control", "treatment")
        for site, cell in enumerate(row[arm].split())
    ]
    with entered(cells) as trial:
        found = trial.analyze()
    ours = [found.score.statistic, found.score.pvalue]
    for effect in (found.risk_difference, found.risk_ratio, found.odds_ratio):
        ours += vars(effect).values()
    assert ours == pytest.approx([float(value) for value in list(row.values())[3:]], abs=1e-7)
    arms = found.control, found.treatment
    plain = plain_z(*(arm.with_outcome for arm in arms), *(arm.successes for arm in arms))
    assert found.unadjusted.score.statistic == pytest.approx(plain)
    assert "score test adjusted for site" in flat(cli("analyze --report r.html").out)
    report = Path("r.html").read_text()
    for part in ("Baseline", "(exploratory)", "test of interaction, p =", "Unadjusted, for"):
        assert part in report


@pytest.mark.slow
@pytest.mark.parametrize(
    ("cells", "idle"),
    [
        ([("A", "control", 1, 2), ("B", "treatment", 2, 3)], 5),
        ([("A", "control", 2, 2), ("A", "treatment", 3, 3), ("<b>", "control", 0, 1)], 1),
        ([("A", "control", 0, 2), ("A", "treatment", 3, 3)], 0),
    ],
)
def test_degenerate_strata_give_a_result_or_a_reason(cli, cells, idle):
    entered(cells).__exit__()
    found = cli("analyze --report r.html --json").json
    assert f"{idle} lie in strata that lack an arm" in found["notes"][0]
    assert found["score"]["statistic"] == pytest.approx(0 if idle else 2)
    assert ("can show nothing" in found["conclusion"]) == (idle == 5)
    for effect in ("risk_difference", "risk_ratio", "odds_ratio"):
        assert found[effect]["high"] is None
    assert "<td><b></td>" not in Path("r.html").read_text()
    assert cli("analyze --interim --reason r --json").json["unadjusted"]["reject"] is None


def test_the_test_of_interaction_is_cochrans():
    # With a success and a failure added, the rates are 0.5 and 0.5, then 0.2 and 0.8, all of 10.
    q = 0.6**2 / (0.5 / 10 + 0.32 / 10)
    found = interaction_pvalue([Table(8, 8, 4, 4), Table(8, 8, 1, 7), Table(3, 0, 1, 0)])
    assert found == pytest.approx(chi2.sf(q, 1))


SITES, AGES, OUTCOMES = "AABBABAB", "oyoyooyo", (1, 0, 1, 1, 0, 0, 1, 0)


def chance_of_extreme(rule, outcomes, observed):
    """Follows every possible sequence of arms, balanced by site and adjusted for age."""
    total = 0
    for arms in itertools.product((0, 1), repeat=8):

        def table(people, arms=arms):
            m = [sum(arms[i] == arm for i in people) for arm in (0, 1)]
            return *m, *(sum(arms[i] == arm and outcomes[i] for i in people) for arm in (0, 1))

        chance = 1
        for j in range(8):
            alike = [arms[i] for i in range(j) if SITES[i] == SITES[j]]
            state = j, sum(arms[:j]), *table(range(j)), len(alike), sum(alike)
            pi = plain_probability(rule, 8, *state)
            chance *= pi if arms[j] else 1 - pi
        z = plain_adjusted_z([table([i for i in range(8) if AGES[i] == age]) for age in "oy"])
        total += chance * (abs(z) >= abs(observed) - 1e-9)
    return total


@pytest.mark.parametrize("seed", "ab")
def test_adjusted_reruns_agree_with_brute_force_and_ignore_later_corrections(seed):
    design = make_design(
        size=8,
        factors={"age": ["o", "y"]},
        allocation={"burn_in_per_arm": 1, "smoothing": 0.5, "balance": ["site"]},
        analysis={"reruns": 200_000, "adjust_for": ["age"]},
    )
    with create_trial(design, seed=seed) as trial:
        for i in range(8):
            trial.enroll(f"P{i}", site=SITES[i], factors={"age": AGES[i]})
            trial.record_outcome(f"P{i}", OUTCOMES[i])
        trial.amend("P0", site="B", factors={"age": "y"}, reason="r")
        trial.lock()
        found = trial.analyze()
    assert any("later corrected for 1 patient" in note for note in found.notes)
    z = found.score.statistic
    exact = chance_of_extreme(design.allocation, OUTCOMES, z)
    assert 0.01 < exact < 0.99
    assert found.rerandomization.pvalue == pytest.approx(exact, abs=4 * found.rerandomization.se)

    def by_cell(outcomes):
        return sorted(zip(SITES, AGES, outcomes, strict=True))

    shuffles = [o for o in itertools.product((0, 1), repeat=8) if by_cell(o) == by_cell(OUTCOMES)]
    exact = sum(chance_of_extreme(design.allocation, o, z) for o in shuffles) / len(shuffles)
    assert len(shuffles) > 1
    assert found.conditional.pvalue == pytest.approx(exact, abs=4 * found.conditional.se)


def test_the_missing_outcomes_analysis_says_that_it_is_unadjusted(cli):
    cells = [("A", "treatment", 27, 30), ("A", "control", 9, 10)]
    cells += [("B", "treatment", 1, 10), ("B", "control", 3, 30)]
    with entered(cells) as trial:
        trial.unlock(reason="r")
        trial.record_outcome("P0", "missing", reason="r")
        trial.lock()
    shown = flat(cli("analyze").out)
    assert "did not differ significantly" in shown
    assert "What follows is UNADJUSTED" in shown
