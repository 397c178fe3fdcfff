"""Assessing a bridge file and planning its repair, with nothing stored. Imports no Django."""

import datetime
from typing import Any

from bms.exchange.bridge_file import BridgeFile
from reliability.analysis import DEFAULT_SEED, life_model, result_of
from repair.planning import plan_repairs


def assess_file(
    file: BridgeFile, on: datetime.date | None = None, seed: int | None = None
) -> dict[str, Any]:
    """Raises AnalysisError. The date and the seed default to the file's, then to today and 0."""
    day = on or file.assessed_on or datetime.date.today()
    seed = next(each for each in (seed, file.seed, DEFAULT_SEED) if each is not None)
    record = file.record
    model = life_model(record, day, seed)
    return result_of(record, model, day, seed) | plan_repairs(record, model, day)
