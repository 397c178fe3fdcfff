"""Exposure to chlorides and carbonation."""

from typing import Literal

from bms.core.spec import Spec, entry


class Deterioration(Spec):
    exposure: Literal["low", "medium", "high"] = entry("Exposure to chlorides", "medium")
