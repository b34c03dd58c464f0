"""Pages for a browser. Each makes the same requests, in the same role, as the API."""
