"""Planned looks, the closed report, and stopping."""
