import time

from django.http import FileResponse
from django.utils import timezone
from django.utils.text import slugify
from django.views.decorators.http import require_safe
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from pydantic import ValidationError
from rest_framework.request import Request
from rest_framework.views import APIView

from bms.bridges.access import get_bridge
from bms.bridges.models import Bridge
from bms.core.access import UserRequest
from bms.core.api.access import user_of
from bms.core.api.negotiation import AnyAccept
from bms.core.models import Conflict, User, Worker
from bms.exchange.reports.summary.contents import Contents
from bms.exchange.reports.views import download
from reliability.concrete.rating.result import RatingResult
from reliability.ratings.services import rating_job

_WAIT_SECONDS = 10


def _rating(bridge: Bridge, user: User) -> RatingResult | str | None:
    """A rating is worked out when first asked for, so the summary waits a moment for it."""
    if not bridge.sections.exists():
        return None
    try:
        job = rating_job(bridge, user)
    except (Conflict, ValidationError):
        return "The load rating cannot be worked out until the bridge's data is complete."
    deadline = time.monotonic() + _WAIT_SECONDS * Worker.alive().exists()
    while job.is_active and time.monotonic() < deadline:
        time.sleep(0.2)
        job.refresh_from_db()
    if job.has_failed:
        return f"The load rating could not be worked out. {job.error}"
    if job.is_active:
        return "The load rating is still being worked out. Print again in a minute."
    return RatingResult.model_validate(job.result)


def _summary(bridge: Bridge, user: User) -> FileResponse:
    # Imported here, so that no command or worker pays for loading ReportLab.
    from bms.exchange.reports.summary.page import summary_pdf

    rating = _rating(bridge, user)
    bridge.refresh_from_db()
    parts = "summary", slugify(bridge.reference), str(timezone.localdate())
    return download(
        summary_pdf(Contents(bridge, user.units, rating)), "-".join(filter(None, parts))
    )


@require_safe
def summary(request: UserRequest, bridge_id: int) -> FileResponse:
    return _summary(get_bridge(request, bridge_id), request.user)


class SummaryView(APIView):
    content_negotiation_class = AnyAccept

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def get(self, request: Request, id: int) -> FileResponse:
        """The bridge on one page, in your units."""
        return _summary(get_bridge(request, id), user_of(request))
