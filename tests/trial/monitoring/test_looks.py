import html
import itertools
import math
import re
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pytest
from scipy.stats import norm

from rarsite import (
    Allocation,
    InputError,
    RefusedError,
    VerificationError,
    analyze_counts,
    create_trial,
    open_trial,
    render_report,
    verify_archive,
)
from rarsite.inference import design_tests
from rarsite.rehearsal.plain_rule import plain_probability
from tests.forgery import edit, forge
from tests.plain_score import plain_adjusted_z, plain_z
from tests.support import (
    at_a_terminal,
    drop_triggers,
    dump,
    entries,
    flat,
    make_design,
    sql,
    write_design,
)

LOOKS = {"looks": [20, 40], "spending": "pocock"}
RERUN = {"test": "rerandomization", "reruns": 999}
# From tests/reference/boundaries.csv: Pocock's, at each fifth.
FIFTHS = 2.43798, 2.42681, 2.41019, 2.39665, 2.38598


def monitored(db="rarsite.db", **keys):
    design = make_design(**{"size": 60, "monitoring": LOOKS} | keys)
    return create_trial(design, db, seed="looks", user="stats")


def run(trial, until, good="treatment", late=0):
    """Seven in eight succeed on the `good` arm and one in eight on the other; if None, half."""
    for number in range(trial.status().enrolled + 1, until + 1):
        arm = trial.enroll(f"P{number}", site="LON").arm
        if number <= until - late:
            value = number % 2 if good is None else (number % 8 > 0) == (arm == good)
            trial.record_outcome(f"P{number}", int(value))


def table(look):
    arms = look.control, look.treatment
    return *(arm.with_outcome for arm in arms), *(arm.successes for arm in arms)


def text_of(report):
    return flat(html.unescape(render_report(report)))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"monitoring": {"looks": [5, 20]}}, "not below the size of 20"),
        ({"monitoring": {"looks": [9, 5]}}, "must rise"),
        ({"monitoring": {"looks": [5, 5]}}, "must rise"),
        ({"monitoring": {"looks": [0.5]}}, "number of known outcomes"),
        ({"monitoring": {"looks": 5}}, "must be a list"),
        ({"monitoring": {"looks": list(range(1, 22))}}, "at most 20"),
        ({"monitoring": {"futility": 0.1}}, "need looks"),
        ({"monitoring": {"looks": [5], "futility": 10}}, "futility must be"),
        ({"monitoring": {"looks": [5], "spending": "obrien"}}, "obrien-fleming"),
        ({"monitoring": {"looks": [5]}, "analysis": {"test": "conditional"}}, "no boundaries"),
        ({"monitoring": {"looks": [5]}, "allocation": {"convention": "pin2025"}}, "no looks"),
        ({"looks": [5]}, r"under \[monitoring\]"),
    ],
)
def test_a_plan_that_cannot_be_followed_is_refused(keys, message):
    with pytest.raises(InputError, match=message):
        make_design(**keys)


def test_create_shows_the_boundaries(cli):
    file = write_design(size=100, monitoring={"looks": [20, 40, 60, 80], "futility": 0.1})
    shown = flat(cli("create", file).out)
    assert "Look 1: at 20 outcomes, crossed if |Z| reaches 4.877" in shown
    assert "Final analysis: at 100 outcomes, crossed if |Z| reaches 2.031; 5% spent" in shown
    assert "below 10%" in shown


def test_each_look_comes_when_it_is_due_with_the_references_boundary(db):
    with monitored(db, size=50, monitoring=LOOKS | {"looks": [10, 20, 30, 40]}) as trial:
        for number, boundary in enumerate(FIFTHS[:4], 1):
            run(trial, 10 * number - 1, None)
            assert (trial.status().look_due, trial.status().next_look_at) == (False, 10 * number)
            run(trial, 10 * number, None)
            assert trial.status().look_due
            look = trial.look()
            assert (look.look, look.fraction, look.advice) == (number, number / 5, "continue")
            assert look.boundary == pytest.approx(boundary, abs=2e-5)
            assert look.statistic == pytest.approx(plain_z(*table(look)))
            t = look.fraction
            trend = norm.sf((FIFTHS[-1] - look.statistic / math.sqrt(t)) / math.sqrt(1 - t))
            assert look.conditional_power == pytest.approx(trend, abs=1e-5)
        run(trial, 50, None)
        assert not trial.status().look_due
        trial.lock()
        final = trial.analyze()
    assert [look.boundary for look in final.looks] == pytest.approx(FIFTHS, abs=2e-5)
    assert (final.reject, final.stopped_at_look, final.alpha) == (False, None, 0.05)
    m0, m1, s0, s1 = table(final)
    wide = analyze_counts((s0, m0), (s1, m1), alpha=2 * norm.sf(FIFTHS[-1])).risk_difference
    assert vars(final.risk_difference) == pytest.approx(vars(wide), abs=1e-5)


def test_no_look_is_made_early_and_a_repeat_is_unchanged_but_logged(cli):
    with monitored() as trial:
        run(trial, 22, late=3)
        before = dump("rarsite.db")
        assert "needs 20 known outcomes, and there are 19" in cli("look", code=3).err
        assert dump("rarsite.db") == before
        trial.record_outcome("P21", 1)
        trial.record_outcome("P22", "missing")
        assert "A look is DUE" in cli("status").out
        first, closed = cli("look --json").json, text_of(trial.look_report())
        for patient in ("P1", "P2", "P3"):
            trial.record_outcome(patient, "pending", reason="Query")
        run(trial, 30)
        assert cli("look --json --user other").json == first
        assert text_of(trial.look_report()) == closed
        assert (first["outcomes"], cli("status --json").json["look_due"]) == (20, False)
        assert [e.actor for e in trial.audit(kind="look").entries][1:3] == ["stats", "other"]
        assert len(entries("rarsite.db", "planned-look")) == 1
        assert "cannot change" in cli("resize 70 --reason r", code=3).err
        assert trial.verify().ok


def test_a_look_that_is_overtaken_is_skipped():
    with monitored() as trial:
        run(trial, 45)
        look = trial.look()
        spent = 0.05 * math.log(1 + (math.e - 1) * 0.75)
        assert (look.look, look.outcomes) == (2, 45)
        assert (look.alpha_spent, look.boundary) == pytest.approx((spent, norm.isf(spent / 2)))


@pytest.mark.slow
@pytest.mark.parametrize("analysis", [{"reruns": 999}, RERUN], ids=["score", "reruns"])
def test_with_no_look_made_the_final_analysis_is_the_plain_test(analysis):
    results = []
    for db, monitoring in (("a.db", LOOKS), ("b.db", {})):
        with monitored(db, analysis=analysis, monitoring=monitoring) as trial:
            run(trial, 60)
            with pytest.raises(RefusedError, match=r"overtaken|plans no looks"):
                trial.look()
            trial.lock()
            results.append(trial.analyze())
    with_looks, plain = results
    assert (
        (with_looks.reject, with_looks.better)
        == (plain.reject, plain.better)
        == (True, "treatment")
    )
    assert with_looks.rerandomization.pvalue == plain.rerandomization.pvalue
    assert (len(with_looks.looks), plain.looks) == (1, None)


def test_a_smaller_size_drops_the_looks_beyond_it():
    with monitored() as trial:
        trial.resize(40, reason="Funding")
        run(trial, 20)
        assert (trial.look().planned, trial.look().fraction) == (1, 0.5)
        assert trial.status().next_look_at is None


@pytest.mark.slow
@pytest.mark.parametrize(("good", "advice"), [("treatment", "benefit"), ("control", "harm")])
@pytest.mark.parametrize("analysis", [{"reruns": 199}, RERUN], ids=["score", "reruns"])
def test_a_trial_that_stops_has_that_looks_verdict(cli, good, advice, analysis):
    with monitored(analysis=analysis, allocation={"target": "equal"}) as trial:
        run(trial, 50, good, late=10)
        look = trial.look()
        assert (look.advice, trial.status().state) == (advice, "open")
        assert cli("stop --json --reason", "Clear <b>result</b>").json["state"] == "closed"
        assert cli("stop --json --reason again").json["changed"] is False
        for line in ("enroll X", "enroll X --manual control --reason r", "resume --reason r"):
            assert "has been stopped" in cli(line, code=3).err
        for number in range(41, 51):
            trial.record_outcome(f"P{number}", 0)
        trial.lock()
        assert trial.unlock(undo=True, reason="Slip").may_resume is False
        trial.lock()
        report = trial.final_report()
        cli("export archive.json")
    final = report.analysis
    assert (final.reject, final.better, final.stopped_at_look) == (True, good, 2)
    assert (table(final), sum(table(final.all_outcomes)[:2])) == (table(look), 50)
    assert final.interval_level == pytest.approx(1 - 2 * norm.sf(look.boundary))
    assert final.risk_difference.low * final.risk_difference.high > 0
    assert (final.all_outcomes.reject, final.conditional.reject) == (None, None)
    page = text_of(report)
    for words in ("tends to be too large", "not allowing for the looks", "seen by stats"):
        assert words in page
    assert "Look 1, planned at 20 outcomes, was not made" in page
    assert "“Clear &lt;b&gt;result&lt;/b&gt;”" in render_report(report)
    assert verify_archive("archive.json").ok
    assert "stopped after look 2" in flat(cli("analyze").out)


def test_stopping_without_a_crossing_rejects_nothing_whatever_comes_later(cli):
    with monitored(monitoring=LOOKS | {"futility": 0.2}, allocation={"target": "equal"}) as trial:
        arms = [trial.enroll(f"P{number}").arm for number in range(60)]
        for number, arm in enumerate(arms):
            if number == 20:
                assert trial.look().advice == "futility"
                trial.stop(reason="Futile")
            trial.record_outcome(f"P{number}", int(number < 20 or arm == "treatment"))
        assert (trial.status().look_due, trial.look().look) == (False, 1)
        trial.lock()
    final = cli("analyze --json").json
    assert (final["reject"], final["better"], final["stopped_at_look"]) == (False, None, 1)
    assert final["all_outcomes"]["score"]["pvalue"] < 1e-4


def test_a_crossing_that_was_passed_over_is_named_and_an_unplanned_look_spends_nothing(cli):
    with monitored(size=50, monitoring=LOOKS | {"looks": [10, 20, 30, 40]}) as trial:
        for until in (10, 20, 30, 40):
            run(trial, until)
            assert trial.analyze(interim=True, reason="Worry").reject is None
            crossed = trial.look().crossed
        run(trial, 50)
        for number in range(1, 51):
            trial.record_outcome(f"P{number}", number % 2, reason="Adjudicated")
        trial.lock()
    final = cli("analyze --json --report final.html").json
    assert (crossed, final["reject"], final["stopped_at_look"]) == (True, False, None)
    assert final["looks"][-1]["boundary"] == pytest.approx(FIFTHS[-1], abs=2e-5)
    assert any("Look 4 crossed its boundary, for benefit" in note for note in final["notes"])
    assert "4 planned looks, 4 interim analyses" in Path("final.html").read_text()


def test_a_look_is_adjusted_if_the_design_says_so():
    with monitored(analysis={"adjust_for": ["site"], "reruns": 19}) as trial:
        strata = np.zeros((2, 4), int)
        for number in range(20):
            treated = trial.enroll(f"P{number}", site="AB"[number % 2]).arm == "treatment"
            trial.record_outcome(f"P{number}", success := int(number % 6 in (0, 1, 2, 4)))
            strata[number % 2, [int(treated), 2 + treated]] += 1, success
        assert trial.look().statistic == pytest.approx(plain_adjusted_z(strata.tolist()))
        assert trial.look().statistic != pytest.approx(plain_z(*strata.sum(axis=0)))


def test_the_reruns_boundaries_are_those_of_every_possible_allocation():
    """With one outcome's delay. Each sequence of arms has its chance, by the plain rule."""
    outcomes, rule = [1, 0, 0, 1, 1, 0, 1, 1, 1, 0], {"burn_in_per_arm": 1, "smoothing": 1}
    analysis = {"test": "rerandomization", "reruns": 60_000, "alpha": 0.3}
    keys = {"size": 10, "allocation": rule, "monitoring": LOOKS | {"looks": [4, 7]}}
    with monitored(analysis=analysis, **keys) as trial:
        for number in range(11):
            if number < 10:
                trial.enroll(f"P{number}")
            if number:
                trial.record_outcome(f"P{number - 1}", outcomes[number - 1])
            if trial.status().look_due:
                trial.look()
        trial.lock()
        found = trial.analyze().looks

    def counts(arms, known):
        seen = [[y for x, y in zip(arms, outcomes[:known], strict=False) if x == k] for k in (0, 1)]
        return *map(len, seen), *map(sum, seen)

    chances = {}
    for arms in itertools.product((0, 1), repeat=10):
        pis = (
            plain_probability(
                Allocation(**rule), 10, j, sum(arms[:j]), *counts(arms, max(j - 1, 0))
            )
            for j in range(10)
        )
        chances[arms] = math.prod(pi if x else 1 - pi for x, pi in zip(arms, pis, strict=True))
    for look, known in zip(found, (4, 7, 10), strict=True):
        z = {arms: abs(plain_z(*counts(arms, known))) for arms in chances}
        room = 0.3 * math.log(1 + (math.e - 1) * known / 10) - (1 - sum(chances.values()))
        order = sorted(chances, key=z.get, reverse=True)
        tails = itertools.accumulate(chances[arms] for arms in order)
        limit = next(z[arms] for arms, tail in zip(order, tails, strict=True) if tail > room)
        assert look.boundary == pytest.approx(limit)
        chances = {arms: chance for arms, chance in chances.items() if z[arms] <= limit + 1e-9}


def test_the_reruns_stay_the_same_when_memory_forces_smaller_batches(monkeypatch):
    with monitored(analysis=RERUN) as trial:
        run(trial, 25, None, late=5)
        trial.look()
        monkeypatch.setattr(design_tests, "_COUNTS_HELD", 70)
        assert trial.verify().ok


@pytest.mark.slow
@pytest.mark.parametrize(
    "change",
    [
        {"advice": "continue"},
        {"boundary": 1.0},
        {"statistic": 9.0},
        {"alpha_spent": 0.05},
        {"conditional_power": 0.5},
        {"s0": 0},
        {"through": 30},
        {"look": 1},
    ],
    ids=lambda change: next(iter(change)),
)
def test_verification_recomputes_a_look_and_gives_nothing_away(cli, change):
    with monitored(analysis=RERUN, allocation={"target": "equal"}) as trial:
        run(trial, 40)
        assert trial.look().advice == "benefit"
        drop_triggers("rarsite.db")
        forge("rarsite.db", lambda rows: edit(rows[-2], **change))
        sql("rarsite.db", f"UPDATE trials SET planned_look = {change.get('look', 2)}")
        (problem,) = trial.verify().problems
        assert problem.entry == 82
        assert not {"benefit", "continue", "boundary"} & set(problem.message.split())
        trial.close_enrolment(reason="r")
        for act in (trial.look, trial.lock, lambda: trial.analyze(interim=True, reason="r")):
            with pytest.raises(VerificationError, match="Entry 82"):
                act()
        trial.lock(unverified=True, reason="Known")
    assert cli("analyze --unverified --reason r --json").json["verified"] is False


def test_enrolment_goes_on_during_the_reruns(db):
    with monitored(db, analysis=RERUN) as trial, open_trial(db) as site:
        run(trial, 20)
        look = trial.look(progress=lambda *_: run(site, 23))
        assert (look.outcomes, trial.status().with_outcome) == (20, 23)
        trial.analyze(interim=True, reason="r")
        assert trial.verify().ok


def test_a_change_of_size_during_the_reruns_is_not_missed():
    with monitored(analysis=RERUN) as trial:
        run(trial, 20)
        look = trial.look(progress=lambda *_: trial.resize(80, reason="Amendment"))
        assert (look.fraction, trial.verify().ok) == (0.25, True)


def test_two_statisticians_at_once_get_one_look(db):
    with monitored(db, analysis=RERUN) as trial:
        run(trial, 20)
        both, found = threading.Barrier(2), []

        def look():
            waits = [both]
            found.append(trial.look(progress=lambda *_: waits and waits.pop().wait(60)))

        threads = [threading.Thread(target=look) for _ in range(2)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        assert found[0] == found[1]
        assert (len(entries(db, "planned-look")), len(entries(db, "look"))) == (1, 2)


@pytest.mark.deep
def test_a_crash_just_before_the_commit_leaves_no_look_and_shows_nothing():
    with monitored() as trial:
        run(trial, 20)
        before = dump("rarsite.db")
        script = (
            "import os; from rarsite.trial.core.act import Act; from rarsite.cli.main import main\n"
            "save = Act.save; Act.save = lambda act: (save(act), os._exit(9)); main(['look'])"
        )
        ran = subprocess.run([sys.executable, "-uc", script], capture_output=True, text=True)
        assert (ran.returncode, ran.stdout) == (9, "")
        assert (trial.status().look_due, dump("rarsite.db")) == (True, before)


def test_stop_asks_first():
    with monitored() as trial:
        run(trial, 20)
        trial.look()
        declined = at_a_terminal("stop --reason r", "n\n")
        assert (declined.code, trial.status().stopped) == (2, False)
        assert "FOR GOOD" in declined.err
        assert (at_a_terminal("stop --reason r", "y\n").code, trial.status().stopped) == (0, True)


def test_a_stop_cannot_follow_the_last_outcome(cli):
    with monitored() as trial:
        run(trial, 20)
        trial.look()
        run(trial, 40)
        assert trial.look().crossed
        run(trial, 60)
        assert "the final analysis decides" in cli("stop --yes --reason r", code=3).err


def test_too_few_reruns_for_an_early_look_are_named(cli):
    with monitored(analysis=RERUN, monitoring={"looks": [12]}, allocation={"target": "equal"}) as t:
        for number in range(12):
            t.record_outcome(f"P{number}", int(t.enroll(f"P{number}").arm == "treatment"))
    assert "covers too few reruns" in cli("look").out
    line = "simulate --size 60 --rates 0.4,0.8 --test rerandomization --trials 4 --json --looks"
    assert "by look 1 for it" in " ".join(cli(line, "12,50").json["warnings"])
    assert "Raise --reruns" not in " ".join(cli(line, "50").json["warnings"])


def test_the_committees_reports_count_what_happened(cli, clock):
    keys = {"factors": {"age": ["<65", "65+"]}, "monitoring": {"looks": [2]}}
    with monitored(**keys) as trial:
        for site in ("LON", "MAN", "<i>"):
            trial.add_site(site)
        arms = []
        for number, day in enumerate(["01-01", "01-01", "01-01", "03-10", "03-26", "04-01"]):
            clock(f"2031-{day}")
            site, age = ("LON", "MAN")[number % 2], ("<65", "65+")[number > 3]
            arms.append(trial.enroll(f"ID{number}", site=site, factors={"age": age}).arm)
        trial.record_outcome("ID0", 1)
        trial.record_outcome("ID1", 0)
        trial.withdraw("ID2", reason="Private matter")
        trial.flag("ID3", reason="Private matter")
        trial.unblind("ID4", reason="Anaphylaxis")
        opened, closed = trial.status_report(), trial.look_report()
    found = opened.conduct
    assert list(found.pending_by_age.values()) == [2, 1, 0, 1]
    assert list(found.recruitment.values()) == [3, 1, 1, 1]
    assert found.factors == {"age": {"<65": 4, "65+": 2}}
    by_site = {site: (n.enrolled, n.withdrawn, n.flagged) for site, n in found.sites.items()}
    assert by_site == {"<i>": (0, 0, 0), "LON": (3, 1, 0), "MAN": (3, 0, 1)}
    assert (closed.pooled, closed.control.total.enrolled) == (found, arms.count("control"))
    assert closed.events[0].details["arm"] == {"control": "Placebo", "treatment": "Drug"}[arms[4]]
    assert cli("status --json --report open.html").json["look_due"] is False
    assert cli("look --json --report closed.html").json["advice"] == "continue"
    pages = [Path(name).read_text() for name in ("open.html", "closed.html")]
    assert ["<i>" in page or "&lt;i&gt;" not in page for page in pages] == [False, False]
    for word in ("Placebo", "Drug", "ID4", "Anaphylaxis", "Advice"):
        assert [word in re.sub('"data:.*?"', "", page) for page in pages] == [False, True], word
    assert "pooled" in cli("status --unblinded --report open.html", code=2).err
