"""What is due for inspection, when, and who will do it."""
