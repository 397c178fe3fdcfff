"""Costs and optimisation of repairs."""
