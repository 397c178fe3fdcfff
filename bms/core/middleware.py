"""Plain answers for faults that any page can meet."""

import errno
import logging
from collections.abc import Callable

from django.core.exceptions import BadRequest
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

from bms.core.models import Conflict

_log = logging.getLogger(__name__)


class FaultMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        # PostgreSQL cannot compare text that holds one.
        if "\x00" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            raise BadRequest("The address holds a null character.")
        return self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, Conflict):
            return _answer(request, 409, "That cannot be done now", str(error))
        if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
            _log.error("The disk is full: %s", error)
            cause = "Nothing was saved. Keep your file, tell the operator, and send it again later."
            return _answer(request, 507, "The server's disk is full", cause)
        if isinstance(error, OperationalError | InterfaceError):
            _log.error("The database failed during %s %r: %s", request.method, request.path, error)
            cause = "Reload this page in a moment to send the same request again."
            return _answer(request, 503, "The database is not available", cause)
        return None


def _answer(request: HttpRequest, status: int, title: str, cause: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": f"{title}. {cause}"}, status=status)
    # Rendered without the request, whose user would need the database.
    page = render_to_string("core/fault.html", {"title": title, "cause": cause})
    return HttpResponse(page, status=status)
