"""The suite's two tiers. `pytest` runs the quick one, and `DEEP_TESTS=1 pytest` the deep one."""

import os

DEEP = os.environ.get("DEEP_TESTS", "") not in ("", "0")


def deep(quick, full):
    """A count, or any other value, for each tier."""
    return full if DEEP else quick


def left_out(tests):
    """The quick tier has no test marked `deep`, and only the first case of one marked `slow`.

    Of the repeats on PostgreSQL, it keeps those marked `both_databases` and the first in each file.
    """
    found, seen = [], set()
    for test in tests:
        if test.get_closest_marker("deep"):
            found.append(test)
        elif test.get_closest_marker("slow"):
            found += [test] * (test.function in seen)
            seen.add(test.function)
        elif _repeats_on_postgresql(test):
            if test.path in seen and not test.get_closest_marker("both_databases"):
                found.append(test)
            seen.add(test.path)
    return deep(found, [])


def _repeats_on_postgresql(test):
    return hasattr(test, "callspec") and test.callspec.params.get("database_kind") == "postgresql"
