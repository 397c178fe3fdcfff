"""Whole inventories in and out, and the map."""
