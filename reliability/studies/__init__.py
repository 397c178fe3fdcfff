"""Closer looks at an assessment: service lives, what each result changed, what to measure."""
