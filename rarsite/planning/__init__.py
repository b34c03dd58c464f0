"""Simulation, exact enumeration and sample size. No database."""
