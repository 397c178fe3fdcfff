"""The street map under the bridges: none, the operator's own server, or OpenStreetMap's."""

from collections.abc import Callable
from functools import wraps
from typing import Any, NamedTuple, cast

from csp.decorators import csp_update
from django.conf import settings
from django.http import HttpRequest, HttpResponseBase

from bms.core.access import View
from bms.core.models import Role
from bms.core.owner_settings import OwnerSetting
from bms.core.spec import Spec, entry


class Tiles(NamedTuple):
    url: str
    credit: str
    credit_url: str = ""


# The address and the credit are those that OpenStreetMap's tile usage policy asks for.
_ORIGIN = "https://tile.openstreetmap.org"
_PUBLIC = Tiles(
    _ORIGIN + "/{z}/{x}/{y}.png",
    "© OpenStreetMap contributors",
    "https://www.openstreetmap.org/copyright",
)


class StreetMap(Spec):
    public_tiles: bool = entry("Show OpenStreetMap's street map", False)


STREET_MAP = OwnerSetting(
    "street_map",
    StreetMap,
    "Street map",
    "With the street map on, each user's browser fetches it from OpenStreetMap's servers. They "
    "learn that user's IP address and browser, this site's address, and which places are looked "
    "at. No data of any bridge is sent.",
    Role.ADMIN,
)


def allows_tiles(view: View) -> View:
    """Lets the maps of this page show the public tiles, while the owner has them on."""
    allowing: Callable[..., HttpResponseBase] = csp_update({"img-src": [_ORIGIN]})(view)

    @wraps(view)
    def page(request: Any, *args: Any, **kwargs: Any) -> HttpResponseBase:
        request.public_tiles = not settings.MAP_TILE_URL and STREET_MAP.read().public_tiles
        return (allowing if request.public_tiles else view)(request, *args, **kwargs)

    return cast(View, page)


def tiles_for(request: HttpRequest) -> Tiles | None:
    if settings.MAP_TILE_URL:
        return Tiles(settings.MAP_TILE_URL, settings.MAP_TILE_CREDIT)
    return _PUBLIC if getattr(request, "public_tiles", False) else None
