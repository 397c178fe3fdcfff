"""Costs and optimisation of repairs. Imports no Django."""

from repair.planning.planner import plan_repairs
from repair.planning.prices import shipped_effect

__all__ = ["plan_repairs", "shipped_effect"]
