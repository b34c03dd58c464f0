import pytest


def test_analyse_is_a_hidden_spelling(cli):
    assert cli("analyse --counts 48/80 56/70") == cli("analyze --counts 48/80 56/70")
    assert "\n  analyze " in cli("--help").out
    assert "\n  analyse " not in cli("--help").out


@pytest.mark.parametrize("counts", ["1/100001", "1/10000000000", "1/200,000"])
def test_the_limit_is_named(cli, counts):
    assert "100,000" in cli(f"analyze --counts {counts} 1/2", code=2).err
    assert "100,000" in cli("analyze --help").out


@pytest.mark.parametrize(
    ("counts", "ratio"), [("99999/100000 1/100000", "1.0e-05"), ("10/20 0/20", "0")]
)
def test_only_zero_is_shown_as_zero(cli, counts, ratio):
    rows = [row for row in cli(f"analyze --counts {counts}").out.split("\n") if " ratio  " in row]
    assert rows[0].split()[2] == ratio
    assert "0.000" not in "".join(rows)


@pytest.mark.parametrize(
    ("counts", "warned"),
    [("0/1 11/11", True), ("4/50 5/50", True), ("0/50 10/50", False), ("0/0 3/5", False)],
)
def test_a_small_cell_is_warned_of_once(cli, counts, warned):
    ran = cli(f"analyze --counts {counts}")
    assert ran.err.startswith("Warning: A cell is too small") == warned
    assert "too small" not in ran.out
    assert ("too small" in str(cli(f"analyze --json --counts {counts}").json["notes"])) == warned
