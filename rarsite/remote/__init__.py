"""The HTTP interface, its client, and REDCap's. None needs the `server` extra."""
