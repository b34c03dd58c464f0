"""Checking and reading the ledger: verification, audit and the archive."""
