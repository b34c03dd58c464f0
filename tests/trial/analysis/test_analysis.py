import html
import itertools
import re
from pathlib import Path

import pytest

from rarsite import Allocation, create_trial, render_report
from rarsite.rehearsal.plain_rule import plain_probability
from tests.plain_score import plain_z
from tests.support import drop_triggers, entries, flat, make_design, run_patients, sql

RULE = {"target": "neyman-score", "burn_in_per_arm": 1, "zero_variance": "clamp"}
# A number enrols that patient, and a pair records an outcome. Patient 4 is allocated manually.
EVENTS = [
    *(
        0,
        1,
        (1, 0),
        2,
        (0, 1),
        3,
        (2, 1),
        (3, "missing"),
        4,
        (4, 1),
        (0, 0),
        5,
        (3, 0),
        (4, "pending"),
    ),
    *(6, (6, 1), (5, 1), 7, (7, 0)),
]


def chance_of_extreme(rule, events, observed):
    """Follows every possible sequence of arms."""
    total = 0
    for arms in itertools.product((0, 1), repeat=8):
        chance, known = 1, {}

        def counts(arms=arms, known=known):
            values = [[v for i, v in known.items() if arms[i] == arm] for arm in (0, 1)]
            return *(v.count(0) + v.count(1) for v in values), *(v.count(1) for v in values)

        for event in events:
            if isinstance(event, tuple):
                known[event[0]] = event[1]
                continue
            if event % rule.get("update_every", 1) == 0:
                stood = counts()
            pi = plain_probability(Allocation(**rule), 8, event, sum(arms[:event]), *stood)
            chance *= arms[event] if event == 4 else pi if arms[event] else 1 - pi
        total += chance * (abs(plain_z(*counts())) >= abs(observed) - 1e-9)
    return total


@pytest.mark.slow
@pytest.mark.parametrize(
    ("seed", "rule"),
    [
        *((seed, RULE) for seed in "abd"),
        ("a", {"burn_in_per_arm": 1, "smoothing": 0.1, "update_every": 2}),
        ("b", {"burn_in_per_arm": 1, "target": "equal"}),
    ],
)
def test_design_based_pvalues_agree_with_brute_force(seed, rule):
    design = make_design(size=8, allocation=rule, analysis={"reruns": 300_000})
    with create_trial(design, seed=seed) as trial:
        for event in EVENTS:
            if isinstance(event, tuple):
                trial.record_outcome(f"P{event[0]}", event[1], reason="checked")
            elif event == 4:
                trial.enroll_manually("P4", "treatment", reason="outage")
            else:
                trial.enroll(f"P{event}")
        trial.lock(reason="lost")
        result = trial.analyze(workers=1)
        assert trial.analyze(workers=2) == result
    z = result.score.statistic
    exact = chance_of_extreme(rule, EVENTS, z)
    assert 0.01 < exact < 0.99
    assert result.rerandomization.pvalue == pytest.approx(exact, abs=4 * result.rerandomization.se)

    # Seven patients end with an outcome, three of them successes.
    first_known = [e for e in EVENTS if e not in ((3, "missing"), (4, 1), (0, 0), (4, "pending"))]
    shuffles = [
        chance_of_extreme(
            rule, [e if isinstance(e, int) else (e[0], int(e[0] in lucky)) for e in first_known], z
        )
        for lucky in itertools.combinations((0, 1, 2, 3, 5, 6, 7), 3)
    ]
    exact = sum(shuffles) / len(shuffles)
    assert result.conditional.pvalue == pytest.approx(exact, abs=4 * result.conditional.se)


def visible(page):
    return flat(html.unescape(re.sub(r"<style>.*</style>|<[^>]*>", " ", page, flags=re.DOTALL)))


def run_by_arm(trial, values):
    """Each patient gets the next value in their arm's cycle."""
    cycles = {arm: itertools.cycle(cycle) for arm, cycle in values.items()}
    for number in range(trial.status().size):
        arm = trial.enroll(f"P{number}").arm
        trial.record_outcome(f"P{number}", next(cycles[arm]))
    trial.lock()


@pytest.mark.slow
@pytest.mark.parametrize(("good", "bad"), ["10", "01"])
def test_a_harmful_treatment_is_called_harmful_however_success_is_coded(cli, good, bad):
    outcome = {"name": "Survival", "success": [good], "failure": [bad]}
    with create_trial(make_design(size=50, outcome=outcome), seed="s") as trial:
        run_by_arm(trial, {"control": good * 9 + bad, "treatment": bad * 5 + good})
    ran = cli("analyze --report r.html")
    assert ran.out.splitlines()[1].startswith("Placebo did better than Drug")
    for text in (flat(ran.out), visible(Path("r.html").read_text())):
        assert "Placebo did better than Drug: the success rate for 'Survival'" in text
        assert "The treatment was harmful" in text
    found = cli("analyze --json").json
    assert (found["reject"], found["better"]) == (True, "control")
    assert found["risk_difference"]["high"] < 0 > found["score"]["statistic"]


def test_labels_appear_as_typed(cli):
    labels = ["<script>alert(1)</script>", "[red]$x$[/red]", "{{x}} & {% y %}"]
    design = make_design(
        size=8,
        name="<i>T",
        arms={"control": labels[0], "treatment": labels[1]},
        outcome={"name": labels[2], "success": [1], "failure": [0]},
    )
    with create_trial(design, user="<u>") as trial:
        run_patients(trial, 7)
        trial.enroll_manually("<b>", "control", site="<hr>", reason="<img src=x>")
        trial.lock(reason="r")
    shown, page = cli("analyze --report r.html").out, Path("r.html").read_text()
    for label in (*labels, "<img src=x>"):
        assert label in shown
        assert label in visible(page)
    assert not re.search("<script|<i>|<u>|<hr>|<img src=x", page)
    assert set(re.findall(r'(?:src|href)="(.{10})', page)) == {"data:image"}


def test_the_primary_test_decides_and_disagreement_is_stated():
    analysis = {"test": "rerandomization", "reruns": 20_000}
    with create_trial(make_design(size=44, analysis=analysis), seed="rehearsal") as trial:
        run_by_arm(trial, {"control": "10", "treatment": "0111111"})
        result = trial.analyze()
    assert result.score.pvalue < 0.05 < result.rerandomization.pvalue
    assert (result.primary, result.reject, result.better) == ("rerandomization", False, None)
    assert "did not differ significantly" in result.conclusion
    assert "rerandomization test, p = " in result.conclusion
    assert "The tests disagree: the difference is significant by score" in result.disagreement


def test_an_interim_look_needs_a_reason_is_logged_and_gives_no_verdict(cli, trial, db):
    run_patients(trial, 10)
    assert "--interim" in cli("analyze --db", db, code=3).err
    cli("analyze --interim --db", db, code=2)
    cli("analyze --interim --reason r --report r.html --db", db, code=2)
    assert entries(db, "look") == []
    ran = cli("analyze --interim --reason 'DMC meeting 1' --json --db", db)
    assert (ran.json["interim"], ran.json["reject"]) == (True, None)
    assert "unadjusted interim analysis" in ran.json["conclusion"]
    assert ran.json["control"]["successes"] + ran.json["treatment"]["successes"] == 7
    assert "seed" not in ran.out
    assert entries(db, "look") == [{"what": "interim", "reason": "DMC meeting 1"}]


def test_the_report_lists_the_record_and_keeps_the_first_analysis(trial):
    run_patients(trial, 12)
    trial.enroll_manually("M", "control", reason="power cut")
    trial.withdraw("P1", reason="left")
    trial.flag("P2", reason="too young")
    trial.analyze(interim=True, reason="DMC meeting 1")
    trial.close_enrolment(reason="r")
    trial.lock(reason="lost")
    trial.unlock(reason="typo, before anyone looked")
    trial.record_outcome("P3", "alive", reason="typo")
    trial.lock()
    first = trial.analyze()
    assert first.first_analysis is None
    assert first.control.with_outcome + first.treatment.with_outcome == 12

    trial.unlock(reason="late certificate")
    trial.record_outcome("P4", "dead", reason="certificate")
    trial.lock()
    report = trial.final_report()
    then = report.analysis.first_analysis
    assert (then.score, then.conditional, then.rerandomization) == (
        first.score,
        first.conditional,
        first.rerandomization,
    )
    assert report.analysis.score != first.score
    assert sum(report.rerandomization_histogram) == 199
    text = visible(render_report(report))
    assert "1 interim analysis, 1 other disclosure, 0 emergency unblindings, 1 manual" in text
    for expected in (
        *("DMC meeting 1", "power cut", "late certificate", "REHEARSAL", "Seed rehearsal"),
        "2 corrections of outcomes after a disclosure of results",
        *(first.conclusion, report.analysis.conclusion, "Randomized: 13", "Worst for treatment"),
        *(trial.status().seed_commitment, trial.status().ledger_hash),
    ):
        assert expected in text


@pytest.mark.slow
@pytest.mark.parametrize(
    ("outcomes", "expected"),
    [
        ([], "no outcomes on Placebo and Drug"),
        ([1], "no outcomes on Drug"),
        ([1, "missing", "missing", "missing"], "no outcomes on Drug"),
        ([0, 0, 0, 0], "0.0% against 0.0%"),
        ([1, 1, 1, 1], "100.0% against 100.0%"),
        ([0, 0, 1], "100.0% against 0.0%"),
    ],
)
def test_degenerate_trials_give_a_result_or_a_reason(cli, outcomes, expected):
    with create_trial(make_design(), seed="rehearsal") as trial:
        for number, outcome in enumerate(outcomes):
            trial.record_outcome(trial.enroll(f"P{number}").patient, outcome)
        assert trial.analyze(interim=True, reason="r").notes
        trial.close_enrolment(reason="r")
        trial.lock()
    assert expected in cli("analyze --json").json["conclusion"]
    for text in (flat(cli("analyze --report r.html").out), visible(Path("r.html").read_text())):
        assert expected in text
        assert not re.search(r"\b(nan|inf|None)\b", text)


def test_an_overridden_analysis_of_a_broken_ledger_is_marked(cli, trial, db):
    run_patients(trial, 20)
    trial.lock()
    honest = trial.analyze()
    drop_triggers(db)
    sql(db, "DELETE FROM ledger WHERE number IN (1, 9)")
    found = cli("analyze --unverified --reason 'disk fault' --report r.html --json --db", db).json
    assert (found["verified"], found["score"]["pvalue"]) == (False, honest.score.pvalue)
    assert "come from the tables" in found["notes"][0]
    assert "UNVERIFIED" in Path("r.html").read_text()
