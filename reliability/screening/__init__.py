"""First priorities from inventory data alone. Never an assessment."""
