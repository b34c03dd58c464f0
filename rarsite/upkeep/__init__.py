"""Looking after a whole database: backup, restore and upgrade."""
