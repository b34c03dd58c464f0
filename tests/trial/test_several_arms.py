import csv
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from scipy.stats import chi2_contingency

from rarsite import InputError, RefusedError, analyze_counts, create_trial, render_report
from rarsite.remote.client import RemoteTrial
from tests.serving import staffed_trial
from tests.support import DOSES, at_a_terminal, entries, flat, make_design, write_design

LOOKS = {"looks": [20], "spending": "pocock", "futility": 0.1}


def doses(**changes):
    return make_design(**{"size": 60, "arms": DOSES} | changes)


def enrol(trial, count, good=("High",)):
    start = trial.status().enrolled
    for number in range(start, start + count):
        made = trial.enroll(f"P{number}", site="LON")
        trial.record_outcome(made.patient, int(made.arm_label in good or number % 4 == 0))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"arms": DOSES | {"treatments": list("BCDEFGHI")}}, "at most 8 arms"),
        ({"arms": DOSES | {"treatments": ["B", "b"]}}, "same label"),
        ({"arms": DOSES | {"treatments": ["B"]}}, "write treatment ="),
        ({"arms": DOSES | {"treatments": ["Treatment2", "B"]}}, "another arm's name"),
        ({"arms": DOSES | {"treatment": "B"}}, "Keep one"),
        ({"allocation": {"procedure": "dbcd"}}, "dbcd is for two arms only.*erade"),
        ({"allocation": {"zero_variance": "clamp"}}, "clamp' is for two arms only"),
        ({"allocation": {"target": "rshir-wald"}}, "rshir-wald is for two arms only"),
        ({"allocation": {"min_share": 0.3}}, "for each of 4 arms would add up"),
        ({"allocation": {"min_share": 0.2, "control_share": 0.5}}, "each of 3 arms would add up"),
        ({"allocation": {"burn_in_per_arm": 16}}, "each of 4 arms"),
        ({"analysis": {"test": "conditional"}}, "conditional test is for two arms only"),
        ({"analysis": {"test": "rerandomization"}, "monitoring": LOOKS}, "need the score test"),
    ],
)
def test_what_several_arms_cannot_have_is_refused_by_name(changes, message):
    with pytest.raises(InputError, match=message):
        doses(**changes)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("simulate design.toml --rates .5,.6", "4 arms, but 2 rates"),
        ("simulate --size 60 --rates .5,.6,.7 --rates .5,.6", "3 arms, but 2 rates"),
        ("simulate --size 60 --rates .1,.2,.3,.4,.5,.6,.7,.8,.9", "at most 8 arms"),
        ("simulate design.toml --rates .5,.5,.5,.7 --exact", "two arms only"),
    ],
)
def test_planning_refuses_what_does_not_fit(cli, line, message):
    write_design(size=60, arms=DOSES)
    assert message in flat(cli(line, code=2).err)


def test_each_comparison_is_the_two_arm_analysis_of_its_concurrent_patients(db):
    with create_trial(doses(), db, seed="s") as trial:
        enrol(trial, 24)
        assert trial.drop("low", reason="Toxic").remaining == ("Middle", "High")
        assert not trial.drop("treatment1", reason="Again").changed
        enrol(trial, 36)
        rows = trial.export(unblinded=True).patients
        trial.lock()
        full = trial.final_report()
    low, middle, high = full.analysis.comparisons
    assert {row.arm for row in rows[24:]} == {"control", "treatment2", "treatment3"}
    assert {row.targets["treatment1"] for row in rows[24:]} == {0}
    for found, among in ((low, rows[:24]), (middle, rows), (high, rows)):
        outcomes = [
            [row.outcome for row in among if row.arm == arm] for arm in ("control", found.arm)
        ]
        counts = [(each.count("success"), len(each)) for each in outcomes]
        pearson = chi2_contingency([(s, m - s) for s, m in counts], correction=False)
        assert found.score.pvalue == pytest.approx(pearson.pvalue)
        assert found.risk_difference == analyze_counts(*counts, alpha=0.05 / 3).risk_difference
        assert found.conditional is None
    assert [each.reject for each in (low, middle, high)] == [False, False, True]
    assert high.rerandomization.pvalue < 0.05 < middle.rerandomization.pvalue
    assert low.conclusion.startswith("Low was dropped before any planned test, with 24 of 60")
    assert "Not tested: Low. No difference shown: Middle." in full.analysis.conclusion
    assert "Did better: High. Dropped early: Low." in full.analysis.conclusion
    page = flat(render_report(full))
    assert "enrolled before it was dropped" in page
    assert "dropped Low (“Toxic”)" in page


def test_a_drop_takes_the_latest_looks_verdict_and_the_last_one_stops(cli):
    with create_trial(doses(monitoring=LOOKS, allocation={"target": "equal"}), seed="s") as trial:
        enrol(trial, 24, good=("Placebo", "High"))
        look = cli("look --json --report closed.html").json
        advice = {each["arm"]: each["advice"] for each in look["comparisons"]}
        assert advice == {"treatment1": "harm", "treatment2": "harm", "treatment3": "futility"}
        assert "Advice for Low: DROP FOR HARM" in Path("closed.html").read_text()
        assert "Control cannot be dropped" in cli("drop Placebo --reason x", code=2).err
        assert "or treatment3 (High)" in flat(cli("drop Lo --reason x", code=2).err)
        assert "Cancelled" in at_a_terminal("drop Low --reason Harm", "n\n").err
        assert trial.status(unblinded=True).dropped == ()
        assert "make look 1 its verdict" in flat(at_a_terminal("drop Low --reason Harm", "y\n").err)
        enrol(trial, 6)
        assert cli("drop Middle --reason Harm --json").json["state"] == "open"
        assert "Low 0.0% (dropped)" in flat(cli("status --unblinded").out)
        assert "so T is stopped" in flat(cli("drop High --reason Futile").out)
        with pytest.raises(RefusedError, match="stopped"):
            trial.enroll("Late")
        trial.lock()
    final = cli("analyze --json --report final.html").json
    assert [each["better"] for each in final["comparisons"]] == ["control", "control", None]
    assert [each["looks"] for each in final["comparisons"]] == [
        [each] for each in look["comparisons"]
    ]
    assert "Did WORSE: Low; Middle." in flat(cli("analyze").out)
    cli("export --unblinded rows.csv")
    assert "probabilities_treatment3" in next(
        csv.DictReader(Path("rows.csv").read_text().splitlines())
    )


def test_the_headline_names_the_harm_of_an_arm_that_was_not_tested(db):
    with create_trial(doses(allocation={"target": "equal"}), db, seed="s") as trial:
        enrol(trial, 40, good=("Placebo", "Middle", "High"))
        trial.drop("Low", reason="Deaths")
        enrol(trial, 20)
        trial.lock()
        full = trial.final_report()
    assert "CAUTION, worse by the 95% interval: Low." in full.analysis.conclusion
    assert "Not tested; dropped at 40 patients; CAUTION: worse" in flat(render_report(full))


def test_a_dropped_arm_keeps_the_level_of_the_look_that_judged_it(db):
    design = doses(monitoring={"looks": [20, 40]}, allocation={"target": "equal"})
    with create_trial(design, db, seed="s") as trial:
        enrol(trial, 20)
        first = trial.look_report().effects
        trial.drop("Low", reason="Futile")
        enrol(trial, 20)
        second = trial.look_report().effects
        enrol(trial, 20)
        trial.lock()
        page = flat(render_report(trial.final_report()))
    assert second[0].risk_difference == first[0].risk_difference
    assert second[1].interval_level < first[1].interval_level
    assert re.search(r"Their levels were over 99.99% repeated for Low, 98.\d+% repeated for", page)


def test_only_a_comparisons_own_patients_are_left_out_per_protocol(db):
    with create_trial(doses(analysis={"sides": 1, "margin": 0.1}), db, seed="s") as trial:
        enrol(trial, 60)
        rows = trial.export(unblinded=True).patients
        trial.flag(next(row.patient for row in rows if row.arm == "treatment1"), reason="Too old")
        trial.lock()
        low, middle, _ = trial.analyze().comparisons
    assert "Without the 1 patient " in low.per_protocol.conclusion
    assert middle.per_protocol is None


def test_a_two_arm_level_is_warned_of(cli):
    write_design(size=60, arms=DOSES, analysis={"nominal_alpha": 0.037})
    assert "level of EACH of 3 comparisons" in flat(cli("create design.toml --dry-run").err)


@pytest.mark.both_databases
def test_an_enrolment_is_wholly_before_or_after_a_drop(db):
    with create_trial(doses(), db) as trial, ThreadPoolExecutor(4) as pool:
        acts = [pool.submit(trial.enroll, f"P{n}") for n in range(15)]
        acts.append(pool.submit(trial.drop, "High", reason="Harm"))
        acts += [pool.submit(trial.enroll, f"P{n}") for n in range(15, 40)]
        assert all(act.result() for act in acts)
        assert trial.verify().ok
    (drop,) = entries(db, "drop")
    aimed = [each["targets"][3] > 0 for each in entries(db, "allocation")]
    assert aimed == [k < drop["enrolled"] for k in range(40)]


def test_a_dropped_arms_kits_serve_its_own_patients_alone():
    with create_trial(doses(blinding="double"), seed="s") as trial:
        trial.add_site("LON")
        made = trial.create_kits("LON", each=30, arms={"Low": 5})
        holds, kits = {kit.kit: kit.arm_label for kit in made.kits}, []
        with pytest.raises(RefusedError, match="short of kits"):
            kits.extend(trial.enroll(f"P{n}", site="LON").kit for n in range(30))
        before = trial.kit_stock().sites[0].available
        trial.drop("Low", reason="Harm")
        assert trial.kit_stock().sites[0].available == before
        assert "Low" not in {holds[trial.enroll(f"Q{n}", site="LON").kit] for n in range(20)}
        replaced = trial.replace_kit(
            next(kit for kit in kits if holds[kit] == "Low"), reason="Lost"
        )
        assert (
            holds[replaced.kit] == trial.unblind(replaced.patient, reason="Rash").arm_label == "Low"
        )
        assert trial.kit_stock(unblinded=True).dropped == ("treatment1",)
        assert "Low" not in {kit.arm_label for kit in trial.create_kits("LON", each=1).kits}
        with pytest.raises(InputError, match="treatment2 kits must be"):
            trial.create_kits("LON", each=1, arms={"Middle": 0})
        assert trial.verify().ok


def test_a_blinded_role_gets_the_same_whichever_treatment_was_dropped(server):
    seen = set()
    for arm in DOSES["treatments"]:
        with staffed_trial(server.db, size=60, arms=DOSES, monitoring={"looks": [8]}) as (
            trial,
            tokens,
        ):
            staff = {role: RemoteTrial(server.url, token, None) for role, token in tokens.items()}
            enrol(trial, 8)
            assert len(staff["statistician"].look_report().effects) == 3
            staff["statistician"].drop(arm, reason=f"{arm} is futile")
            shown = [staff["coordinator"].enroll("New"), staff["on-call"].status()]
            shown += [
                staff["monitor"].audit(),
                staff["monitor"].verify(),
                staff["data-manager"].export(),
            ]
            shown += [staff["pharmacist"].kit_stock(), staff["monitor"].status_report()]
            with pytest.raises(RefusedError, match="may not") as refusal:
                staff["data-manager"].drop(arm, reason="A guess")
            text = repr(shown).replace(trial.status().trial, "") + str(refusal.value)
            trial.stop(reason="Done")
            trial.lock(reason="Done")
            assert len(staff["statistician"].final_report().analysis.comparisons) == 3
        seen.add(re.sub(r"[0-9a-f]{64}|K\d{3}-\d{4}|\d{4}-[-0-9T:.]+Z", "", text))
    (text,) = seen
    assert "a treatment dropped" in text
    assert not re.search(r"Low|Middle|High|treatment\d|futile", text)
