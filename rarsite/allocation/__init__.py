"""Targets, procedures and the draw. No I/O."""
