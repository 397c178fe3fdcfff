"""Bridge files, inventory import and export, and backup."""
