"""Tests and intervals. No database."""
