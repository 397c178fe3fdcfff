from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.forms import Form
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe
from pydantic import ValidationError

from bms.bridges.access import get_bridge
from bms.bridges.models import Bridge
from bms.core.access import UserRequest, requires
from bms.core.forms import form_page
from bms.core.models import Role
from bms.core.spec import problems_of
from bms.exchange.documents import access, services
from bms.exchange.documents.forms import ChangeForm, OwnerForm, PhotoForm, UploadForm
from bms.exchange.documents.models import Document, Owner
from inspections.models import Photo, Status

_MOST_OFFERED = 60


@contextmanager
def _showing_errors(form: Form) -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        for (field, *_), cause in problems_of(error):
            form.add_error(None if form[str(field)].is_hidden else str(field), cause)


def _posted(request: UserRequest) -> tuple[Any, Any]:
    return (request.POST, request.FILES) if request.method == "POST" else (None, None)


@requires(Role.INSPECTOR, to_read=Role.VIEWER)
def of_bridge(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge, form = get_bridge(request, bridge_id), UploadForm(*_posted(request))
    if form.is_valid():
        _add_files(request, bridge, form)
        if not form.errors:
            return redirect(request.path)
    documents = access.visible_documents(request.user).filter(bridge=bridge)
    rows = [
        (each, not bridge.archived and each.may_be_changed_by(request.user)) for each in documents
    ]
    context = {"bridge": bridge, "form": form, "rows": rows, "photo": access.photo_of(bridge)}
    return render(request, "documents/bridge.html", context)


def _add_files(request: UserRequest, bridge: Bridge, form: UploadForm) -> None:
    described, added = dict(form.cleaned_data), 0
    uploads, title = described.pop("file"), described.pop("title")
    for number, upload in enumerate(uploads, 1):
        own = f"{title[:190]} ({number})" if title and len(uploads) > 1 else title
        try:
            document, new = services.add_document(bridge, upload, request.user, own, **described)
        except ValidationError as error:
            form.add_error("file", f"{upload.name} was not added. {problems_of(error)[0][1]}")
            continue
        added += new
        if not new:
            messages.warning(request, f"{upload.name} is here already, as “{document}”.")
    if added:
        messages.success(request, f"{added} document{pluralize(added)} added.")


def _document(request: UserRequest, document_id: int) -> Document:
    return get_object_or_404(access.visible_documents(request.user), pk=document_id)


@require_safe
def download(request: UserRequest, document_id: int) -> FileResponse:
    return access.document_response(_document(request, document_id))


@requires(Role.INSPECTOR)
def edit(request: UserRequest, document_id: int) -> HttpResponse:
    document = _document(request, document_id)
    services.check_may_change(document, request.user)
    form = ChangeForm(*_posted(request), initial=vars(document))
    tab = reverse("documents:bridge", args=[document.bridge_id])
    if form.is_valid():
        services.describe_document(document, request.user, **form.cleaned_data)
        return redirect(tab)
    return form_page(request, form, document.filename, tab, bridge=document.bridge, tab="Documents")


@requires(Role.INSPECTOR)
@require_POST
def remove(request: UserRequest, document_id: int) -> HttpResponse:
    document = _document(request, document_id)
    services.remove_document(document, request.user)
    messages.success(request, f"“{document}” was removed.")
    return redirect("documents:bridge", document.bridge_id)


@require_safe
def photo(request: UserRequest, bridge_id: int, small: bool = False) -> FileResponse:
    return access.photo_response(get_bridge(request, bridge_id), small)


@requires(Role.INSPECTOR)
def change_photo(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge, form = get_bridge(request, bridge_id), PhotoForm(*_posted(request))
    if "remove" in request.POST:
        services.remove_photo(bridge)
        return redirect(bridge)
    if form.is_valid():
        sent = form.cleaned_data
        with _showing_errors(form):
            if sent["file"]:
                services.upload_photo(bridge, sent["file"], sent["caption"])
            else:
                services.choose_photo(bridge, sent["photo"], sent["caption"])
            return redirect(bridge)
    taken = Photo.objects.filter(inspection__bridge=bridge).select_related("inspection")
    taken = taken.exclude(inspection__status__in=(Status.SUPERSEDED, Status.WITHDRAWN))
    context = {
        "bridge": bridge,
        "tab": "Documents",
        "form": form,
        "photo": access.photo_of(bridge),
        # General views, which name no defect, come first in each report.
        "offered": taken.order_by("-inspection__date", "finding", "pk")[:_MOST_OFFERED],
    }
    return render(request, "documents/photo.html", context)


def _organisation(request: UserRequest, *, to_change: bool = False) -> str:
    asked = request.GET.get("organisation", "").strip()
    if len(asked) > 200:
        raise BadRequest("An organisation's name has at most 200 characters.")
    return access.organisation_for(request.user, asked, to_change=to_change)


@requires(Role.ADMIN)
def owner(request: UserRequest) -> HttpResponse:
    entry = access.own_entry(_organisation(request, to_change=request.method == "POST"))
    form = OwnerForm(*_posted(request), initial={"name": entry.name})
    if not entry.logo:
        del form.fields["remove_logo"]
    if form.is_valid():
        with _showing_errors(form):
            services.save_owner(entry.organisation, **form.cleaned_data)
            messages.success(request, "Saved.")
            return redirect(request.get_full_path())
    others = Owner.objects.exclude(organisation="").order_by("organisation")
    context = {
        "form": form,
        "owner": entry,
        "others": others if request.user.sees_everything else (),
    }
    return render(request, "documents/owner.html", context)


@require_safe
def logo(request: UserRequest) -> FileResponse:
    return access.logo_response(_organisation(request))
