"""Entering a new bridge step by step, up to its first verdict."""
