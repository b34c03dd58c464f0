import math

import pytest

from rarsite.inference.statistics import normal_pvalue, z_statistic
from tests.support import reference


@pytest.mark.parametrize("row", reference("analysis"))
def test_the_score_test_matches_the_reference(row):
    z = float(z_statistic("score", *(int(row[key]) for key in ("n0", "n1", "s0", "s1"))))
    assert z == pytest.approx(float(row["statistic"]), abs=1e-8)
    assert normal_pvalue(z) == pytest.approx(float(row["pvalue"]), rel=1e-7)


@pytest.mark.parametrize(
    ("test", "counts", "expected"),
    [
        ("wald", (10, 10, 5, 8), 0.3 / math.sqrt(0.025 + 0.016)),
        ("wald", (5, 5, 0, 5), math.inf),
        ("wald", (5, 5, 5, 0), -math.inf),
        ("wald", (5, 3, 5, 3), 0),
        ("agresti-caffo", (8, 8, 4, 7), 0.3 / math.sqrt(0.025 + 0.016)),
        ("agresti-caffo", (0, 8, 0, 7), 0),
        ("score", (4, 0, 2, 0), 0),
    ],
)
def test_edge_cases(test, counts, expected):
    assert z_statistic(test, *counts) == pytest.approx(expected)
