"""Probability: variables, solvers, systems and updating. Knows no bridge."""
