"""The HTTP interface, and its client. Neither needs the `server` extra."""
