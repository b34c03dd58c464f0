"""E-mail to accounts. It follows the ledger, so no act waits for it."""
