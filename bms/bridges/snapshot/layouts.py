"""Which columns a snapshot holds."""

from typing import NamedTuple

from django.db.models import Model

from bms.bridges.models import Bridge


class Layout(NamedTuple):
    bridge: str  # The column with the id of a row's bridge.
    fields: tuple[str, ...]
    sorted_text: tuple[str, ...]  # The text among them by which lists are sorted.


LAYOUTS: dict[type[Model], Layout] = {}
SEARCHED = "search_text"


def keep(
    model: type[Model], *fields: str, sorted_text: tuple[str, ...] = (), bridge: str = "bridge_id"
) -> None:
    """For rows that each belong to one bridge for good. Call it from an app's `ready`."""
    LAYOUTS[model] = Layout(bridge, tuple({"id", bridge, *fields, *sorted_text}), sorted_text)


keep(
    Bridge,
    *("archived", "example", "organisation", "road", "structure_type", "latitude", "longitude"),
    *("built", "length", "width", "deck_area", "daily_traffic", "load_rating", "condition_rating"),
    *("rank", "verdict_class", "reliability_index", "reliability_margin"),
    *("screening_risk", "screening_beta", "scour_critical", "scour_vulnerability", "scour_code"),
    *("scour_plan", "scour_rating", "channel_rating", "channel_protection_rating"),
    "underwater_rating",
    sorted_text=("reference", "name", "district", "material"),
    bridge="id",
)
