"""Pausing, closing and locking a trial."""
