"""The acts of a live trial, its ledger and its verification."""
