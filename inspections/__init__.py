"""Inspections, findings, measurements and the agenda."""
