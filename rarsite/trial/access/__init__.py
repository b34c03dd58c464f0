"""Sites and accounts."""
