"""Allocating patients, and correcting their records."""
