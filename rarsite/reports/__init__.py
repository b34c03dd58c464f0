"""Results in words, HTML and plots."""
