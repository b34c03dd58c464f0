"""Rehearsing a design with invented patients, and evidence that this installation runs it."""
