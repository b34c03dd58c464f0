"""The final analysis, and an unplanned one before the lock."""
