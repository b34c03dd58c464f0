import csv
from pathlib import Path

ROOT = Path(__file__).parent.parent


def reference(name):
    with (ROOT / "tests" / "reference" / f"{name}.csv").open(newline="") as file:
        return list(csv.DictReader(file))
