"""Showing, adding and changing photos."""

from typing import Any

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.template.defaultfilters import pluralize
from django.views.decorators.http import require_POST, require_safe
from pydantic import ValidationError

from bms.core.access import UserRequest, requires
from bms.core.models import Role
from bms.core.spec import problems_of
from inspections import photos
from inspections.access import get_inspection, photo_response, visible_photos
from inspections.forms import CaptionForm


@require_safe
def show(
    request: UserRequest, photo_id: int, small: bool = False, marked: bool = False
) -> FileResponse:
    photo = get_object_or_404(visible_photos(request.user), pk=photo_id)
    return photo_response(photo, small, marked)


@requires(Role.INSPECTOR)
@require_POST
def add(request: UserRequest, inspection_id: int) -> HttpResponse:
    inspection, described = get_inspection(request.user, inspection_id), _described(request)
    uploads, added = request.FILES.getlist("file"), 0
    for upload in uploads:
        try:
            photos.add_photo(inspection, upload, request.user, **described)
            added += 1
        except ValidationError as error:
            messages.error(request, f"{upload.name} was not added. {problems_of(error)[0][1]}")
    if added:
        messages.success(request, f"{added} photo{pluralize(added)} added.")
    elif not uploads:
        messages.error(request, "Choose a photo to add.")
    return redirect(inspection)


@requires(Role.INSPECTOR)
@require_POST
def change(request: UserRequest, photo_id: int) -> HttpResponse:
    photo = get_object_or_404(visible_photos(request.user), pk=photo_id)
    if "remove" in request.POST:
        photos.remove_photo(photo, request.user)
    else:
        photos.describe_photo(photo, request.user, photo.finding, _described(request)["caption"])
    return redirect(photo.inspection)


def _described(request: UserRequest) -> dict[str, Any]:
    form = CaptionForm(request.POST)
    if not form.is_valid():
        raise BadRequest("A caption is plain text of at most 200 characters.")
    return form.cleaned_data
