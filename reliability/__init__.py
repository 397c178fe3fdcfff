"""Assessments and the decision on a structural investigation."""
