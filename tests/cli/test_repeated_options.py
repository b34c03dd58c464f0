import pytest

from rarsite import create_trial
from tests.support import flat, make_design, write_design


@pytest.mark.parametrize(
    "line",
    [
        "user add ann --role monitor --role statistician",
        "enroll P1 --site LON --site=MAN",
        "pause --reason one --reason two",
        "pause --reason one --user ann --user bob",
        "kits create --site LON --each 2 --per-arm 3",
    ],
)
def test_two_values_that_differ_record_nothing(cli, line):
    with create_trial(make_design()) as trial:
        assert "is given twice" in flat(cli(line, code=2).err)
        assert len(trial.audit().entries) == 1


def test_the_same_value_twice_or_an_options_name_as_a_value_is_taken(cli):
    write_design()
    cli("create design.toml")
    assert cli("enroll P1 --site LON --site LON --json").json["site"] == "LON"
    assert cli("pause --reason --user --user ann --json").json["state"] == "paused"
