"""ETags against lost updates."""

import re
from typing import Any

from rest_framework.exceptions import ParseError
from rest_framework.request import Request
from rest_framework.response import Response


def expected_version(request: Request) -> int | None:
    """The version in `If-Match`; None where the client does not care."""
    header = request.headers.get("If-Match", "*").strip()
    if header == "*":
        return None
    if match := re.fullmatch(r'(?:W/)?"?([0-9]{1,9})"?', header):
        return int(match[1])
    raise ParseError("If-Match must hold one ETag that this API gave.")


class ETagMixin:
    """Sends a record's `version` as its ETag. Put it first among a view's bases."""

    def finalize_response(
        self, request: Request, response: Response, *args: Any, **kwargs: Any
    ) -> Response:
        data = getattr(response, "data", None)
        if response.status_code < 300 and isinstance(data, dict) and "version" in data:
            response["ETag"] = f'"{data["version"]}"'
        return super().finalize_response(request, response, *args, **kwargs)  # type: ignore[misc]
