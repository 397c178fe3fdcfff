"""Concrete bridges: resistance, loads, deterioration and evidence from tests."""
