"""Assessments and the decision on a structural assessment."""
