"""What a trial shows as it runs: its progress, its lists, and an arm in an emergency."""
