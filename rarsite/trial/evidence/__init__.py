"""What the outcomes known at one moment say, for a look and the analysis alike."""
