"""Inventory files turned into entries, one a row. Imports no Django."""
