"""What an inspector is shown of a bridge while recording: its sketch and its last ratings."""

import datetime
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

from bms.bridges.models import Bridge
from bms.bridges.specs.conditions import condition_of
from inspections.models import Inspection
from inspections.services import approved_reports
from inspections.specs.inspection import Ratings
from inspections.specs.regimes import RATING_COLUMNS, Visit, latest_ratings
from inspections.specs.scale import NOT_APPLICABLE, SCALE
from inspections.specs.sketch import HEIGHT, WIDTH, View, sketch_of

_LOOKS = {"good": "good", "fair": "warn", "poor": "bad"}


@dataclass(frozen=True)
class LastRating:
    value: int | str
    date: datetime.date | None


def is_culvert(bridge: Bridge) -> bool:
    return "culvert" in bridge.structure_type.casefold()


def bridge_sketch(bridge: Bridge) -> dict[str, View]:
    return sketch_of(bridge.spans, is_culvert(bridge))


def sketch_data(bridge: Bridge) -> dict[str, Any]:
    """For static/onsite/sketch.js."""
    views = {name: asdict(view) for name, view in bridge_sketch(bridge).items()}
    return {"width": WIDTH, "height": HEIGHT, "views": views}


def rating_tiles(ratings: Mapping[str, LastRating]) -> list[dict[str, Any]]:
    """For templates/inspections/ratings.html. N takes no colour."""
    return [
        asdict(last)
        | {"title": field.title, "word": SCALE[last.value][0], "look": _look(last.value)}
        for name, field in Ratings.model_fields.items()
        if (last := ratings.get(name))
    ]


def _look(rating: int | str) -> str:
    return _LOOKS[condition_of(rating)] if isinstance(rating, int) else ""


def last_ratings(bridge: Bridge, before: Inspection | None = None) -> dict[str, LastRating]:
    """Each rating that still counts, and each part that was last found not to exist."""
    reports = approved_reports(bridge)
    if before:
        reports = reports.filter(date__lte=before.date).exclude(pk=before.replaces_id or 0)
    rows = reports.values_list("details__not_applicable", "date", "kind", *RATING_COLUMNS)
    visits = []
    dates: dict[str, datetime.date] = {}
    absent: dict[str, LastRating] = {}
    for missing, date, kind, *ratings in rows:
        visits.append(Visit(date, kind, tuple(ratings)))
        dates |= dict.fromkeys(latest_ratings(visits[-1:]), date)
        absent |= dict.fromkeys(missing or (), LastRating(NOT_APPLICABLE, date))
    rated = {name: LastRating(value, dates[name]) for name, value in latest_ratings(visits).items()}
    if not rated and not before and bridge.condition_rating is not None:
        rated["overall"] = LastRating(bridge.condition_rating, bridge.condition_date)
    return absent | rated
