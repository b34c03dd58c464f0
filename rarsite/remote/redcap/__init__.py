"""Reading outcomes from a REDCap project."""
