"""The acts of a live trial, its ledger and its verification."""

# Defining an event registers it, and the facade imports every module that defines one.
import rarsite.trial.api  # noqa: F401
