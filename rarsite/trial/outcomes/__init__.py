"""Recording outcomes, singly or from a file."""
