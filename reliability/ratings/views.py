from typing import Any

from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from pydantic import ValidationError

from bms.bridges.access import get_bridge
from bms.core.access import UserRequest
from bms.core.models import Conflict
from bms.core.spec import problems_of
from reliability.concrete.rating.result import RatingResult
from reliability.ratings import services, tables


@require_safe
def rating(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    context: dict[str, Any] = {"bridge": bridge, "caveat": tables.CAVEAT}
    try:
        job = context["job"] = services.rating_job(bridge, request.user)
    except Conflict as error:
        context["obstacle"] = str(error)
    except ValidationError as error:
        context["obstacle"] = problems_of(error)[0][1]
    else:
        if job.result:
            context |= _shown(RatingResult.model_validate(job.result), request.user.units)
    return render(request, "ratings/bridge.html", context)


def _shown(result: RatingResult, units: str) -> dict[str, Any]:
    sheets = [
        {
            "section": sheet.section,
            "blocks": tables.blocks(result, sheet, units),
            "ratings": tables.ratings(result, sheet.section, units),
        }
        for sheet in result.sheets
    ]
    return {
        "result": tables.worded_in(result, units),
        "vehicles": tables.vehicles(result, units),
        "legend": list(tables.legend(result, units)),
        "sheets": sheets,
    }
