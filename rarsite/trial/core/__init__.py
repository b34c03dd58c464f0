"""An act's transaction, and the state that events read and change."""
