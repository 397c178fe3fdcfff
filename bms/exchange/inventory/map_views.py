from django.conf import settings
from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.cache import patch_cache_control
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_POST, require_safe

from bms.bridges.filters import BridgeFilter
from bms.bridges.models import Bridge
from bms.core.access import UserRequest, back_to, check_site_wide, requires
from bms.exchange.inventory import outlines
from bms.exchange.inventory.maps import Area
from bms.exchange.inventory.tiles import STREET_MAP, StreetMap, allows_tiles

_MOST_ZOOM = 19
_MOST_PIXELS = 8192


@require_safe
@allows_tiles
def map_page(request: UserRequest) -> HttpResponse:
    user = request.user
    context = {
        "filters": BridgeFilter.for_page(request, Bridge.objects.visible_to(user)),
        "may_switch": user.is_admin and user.sees_everything and not settings.MAP_TILE_URL,
        "what_leaves": STREET_MAP.introduction,
    }
    return render(request, "inventory/map.html", context)


@requires(STREET_MAP.role)
@require_POST
def switch_tiles(request: UserRequest) -> HttpResponse:
    check_site_wide(request.user, STREET_MAP.role)
    wanted = request.POST.get("public_tiles") == "on"
    STREET_MAP.write(StreetMap(public_tiles=wanted))
    messages.success(request, f"The street map is {'on' if wanted else 'off'} for everyone.")
    return redirect(back_to(request, reverse("inventory:map")))


@require_safe
@gzip_page
def map_outlines(request: UserRequest) -> HttpResponse:
    """Each line is a list of latitude and longitude, as Leaflet takes them."""
    try:
        area = Area.parse(request.GET.get("bbox", "-180,-90,180,90"))
        asked = min(max(int(request.GET.get("zoom", 0)), 0), _MOST_ZOOM)
    except ValueError as error:
        raise BadRequest("Give bbox as west,south,east,north, and a whole zoom.") from error
    # No screen shows a continent in full detail.
    longest = max(area.east - area.west, area.north - area.south)
    zoom = min(asked, outlines.zoom_for((0, 0, longest, 0), _MOST_PIXELS))
    decimals = 2 if zoom < 6 else 3 if zoom < 9 else 5
    layers = {
        name: [line[:, ::-1].round(decimals).tolist() for line in lines]
        for name, lines in outlines.outlines(area, zoom).items()
    }
    response = JsonResponse({"layers": layers, "names": outlines.county_names(area, zoom)})
    patch_cache_control(response, private=True, max_age=7 * 24 * 3600)
    return response
