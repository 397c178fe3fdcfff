from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from bms.bridges import snapshot
from bms.bridges.filters import BridgeFilter
from bms.bridges.models import Bridge
from bms.core.access import UserRequest
from bms.site.search.finding import help_matching, links_matching
from inspections.knowledge.queries import search
from inspections.knowledge.services import current_catalogue

_SHOWN = 8


@require_safe
def results(request: UserRequest) -> HttpResponse:
    sought = request.GET.get("q", "").strip()[:200]
    context: dict[str, object] = {"sought": sought}
    if sought:
        visible = Bridge.objects.visible_to(request.user)
        matching = BridgeFilter({"search": sought}, visible, request=request).qs
        numbered = list(visible.filter(reference=sought)[:_SHOWN])
        page, count = snapshot.page_of(request, matching.worst_first(), _SHOWN)
        others = [each for each in page if each not in numbered]
        context |= {
            "bridges": (numbered + others)[:_SHOWN],
            "more_bridges": count > _SHOWN,
            "entries": search(current_catalogue(), sought)[:_SHOWN],
            "links": links_matching(sought, request.user),
            "passages": help_matching(sought)[:_SHOWN],
        }
    return render(request, "search/results.html", context)
