"""A design: each key is declared here, once, with its limits, help and words."""
