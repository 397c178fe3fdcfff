"""Test results as likelihoods, each with its error model."""
