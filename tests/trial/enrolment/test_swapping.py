import pytest

from rarsite import InputError, create_trial
from tests.support import flat, make_design


def test_swapped_ids_are_put_right_under_a_pattern_that_leaves_no_spare(cli, db):
    with create_trial(make_design(patient_id_pattern="[AB]"), db, seed="rehearsal") as trial:
        first, second = trial.enroll("B", site="LON"), trial.enroll("A", site="LON")
        trial.record_outcome("B", "dead")
        assert "use --swap" in cli("amend B --id A --reason r --db", db, code=3).err
        line = "amend B --swap a --reason 'Forms mixed up' --db"
        assert "Check that each outcome" in flat(cli(line, db).out)
        assert "already exchanged" in cli(line, db).out
        assert trial.enroll("A", site="LON").ledger_hash == first.ledger_hash
        assert trial.enroll("B", site="LON").ledger_hash == second.ledger_hash
        assert [(p.patient, p.outcome) for p in trial.patients().patients] == [
            ("A", "failure"),
            ("B", "pending"),
        ]
        assert all(trial.audit(patient=each, kind="swap").entries for each in "AB")
        assert trial.swap_ids("A", "B", reason="It was right before").changed
        with pytest.raises(InputError, match="Both IDs"):
            trial.swap_ids("A", "a", reason="r")
        cli("amend A --swap B --site MAN --reason r --db", db, code=2)
        assert trial.verify().ok
