"""Programmes of work for the network, within yearly budgets."""
