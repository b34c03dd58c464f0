"""What a trial shows: its progress, a patient's arm, its results."""
