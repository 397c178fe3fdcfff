"""The front page: what needs action, condition, inspections due, and money."""
