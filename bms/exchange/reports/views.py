import io

from django.http import FileResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.utils.text import slugify
from django.views.decorators.http import require_safe
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from bms.bridges.access import get_bridge
from bms.bridges.models import Bridge
from bms.core.access import UserRequest
from bms.core.api.access import user_of
from bms.core.api.negotiation import AnyAccept
from bms.core.api.serializers import JobSerializer
from bms.core.models import Conflict, Job, User
from inspections.access import get_inspection
from reliability.concrete.rating.result import RatingResult
from reliability.ratings.services import rating_job
from repair.programmes.models import Programme
from repair.programmes.services import result_of


def _report(user: User, inspection_id: int, units: str = "metric") -> FileResponse:
    # Imported here, so that no command or worker pays for loading ReportLab.
    from bms.exchange.reports.document import report_pdf

    inspection = get_inspection(user, inspection_id)
    parts = (slugify(inspection.bridge.reference), str(inspection.date), f"r{inspection.revision}")
    name = "-".join(filter(None, ("inspection", *parts)))
    return download(report_pdf(inspection, units), name)


def _sheet(bridge: Bridge, job: Job, units: str = "metric") -> FileResponse:
    from bms.exchange.reports.rating_sheet import sheet_pdf

    result = RatingResult.model_validate(job.result)
    parts = "rating", slugify(bridge.reference), str(result.rated_on)
    return download(sheet_pdf(bridge, result, units), "-".join(filter(None, parts)))


def _plan(user: User, programme_id: int, units: str = "metric") -> FileResponse:
    from bms.exchange.reports.programme import programme_pdf

    programme = get_object_or_404(Programme.objects.visible_to(user), pk=programme_id)
    content = programme_pdf(str(programme), result_of(programme), programme.computed_at, units)
    return download(content, f"programme-{programme.pk}")


def download(content: bytes, name: str) -> FileResponse:
    response = FileResponse(io.BytesIO(content), as_attachment=True, filename=f"{name}.pdf")
    response["Cache-Control"] = "private, no-cache"
    return response


@require_safe
def pdf(request: UserRequest, inspection_id: int) -> FileResponse:
    return _report(request.user, inspection_id, request.user.units)


class PdfView(APIView):
    content_negotiation_class = AnyAccept

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def get(self, request: Request, inspection_id: int) -> FileResponse:
        """The report: summary, findings with photos, results, reliability, decision, sign-off."""
        return _report(user_of(request), inspection_id)


@require_safe
def rating_pdf(request: UserRequest, bridge_id: int) -> HttpResponseBase:
    bridge = get_bridge(request, bridge_id)
    job = rating_job(bridge, request.user)
    if not job.result:
        return redirect("ratings:bridge", bridge.pk)
    return _sheet(bridge, job, request.user.units)


class RatingPdfView(APIView):
    content_negotiation_class = AnyAccept

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY, 202: JobSerializer})
    def get(self, request: Request, id: int) -> HttpResponseBase:
        """Today's load rating with its calculation sheet. Ask again while the answer is 202."""
        bridge = get_bridge(request, id)
        job = rating_job(bridge, user_of(request))
        if job.has_failed:
            raise Conflict(job.error)
        return _sheet(bridge, job) if job.result else Response(JobSerializer(job).data, 202)


@require_safe
def programme(request: UserRequest, programme_id: int) -> FileResponse:
    return _plan(request.user, programme_id, request.user.units)


class ProgrammePdfView(APIView):
    content_negotiation_class = AnyAccept

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def get(self, request: Request, programme_id: int) -> FileResponse:
        """The plan for a council: a page of words and charts, a map, then the work by year."""
        return _plan(user_of(request), programme_id)
