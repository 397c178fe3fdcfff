"""The example county: loading it, and removing it."""
