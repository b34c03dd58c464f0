"""Tables, connections, locking and migrations."""
