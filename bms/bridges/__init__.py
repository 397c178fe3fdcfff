"""Bridges, their cross-sections and the works carried out on them."""
