"""Accounts, jobs, change history and readers of users' input."""
