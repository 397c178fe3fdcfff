from django.contrib import messages
from django.http import Http404, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe
from pydantic import ValidationError

from bms.bridges.filters import BridgeFilter
from bms.bridges.models import Bridge
from bms.core.access import UserRequest, requires
from bms.core.forms import SpecForm
from bms.core.models import Role
from bms.core.paging import page_of
from bms.core.spec import problems_of
from bms.exchange.inventory import exporting, services
from bms.exchange.inventory.formats.fields import FIELDS
from bms.exchange.inventory.formats.files import FORMATS
from bms.exchange.inventory.formats.options import ImportOptions
from bms.exchange.inventory.forms import DecisionForm, UploadForm, posted_columns
from bms.exchange.inventory.importing import ONLY_FOR_TABLES
from bms.exchange.inventory.models import InventoryImport

_HELD_SHOWN = 100


def _upload(request: UserRequest, import_id: int) -> InventoryImport:
    return get_object_or_404(InventoryImport.objects.visible_to(request.user), pk=import_id)


@requires(Role.ENGINEER)
def imports(request: UserRequest) -> HttpResponse:
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        try:
            upload, _ = services.receive(form.cleaned_data["file"], request.user, ImportOptions())
        except ValidationError as error:
            form.add_error("file", problems_of(error)[0][1])
        else:
            return redirect(upload)
    earlier = InventoryImport.objects.visible_to(request.user).select_related("job", "created_by")
    return render(
        request, "inventory/imports.html", {"form": form, "page": page_of(request, earlier)}
    )


@requires(Role.ENGINEER)
def one_import(request: UserRequest, import_id: int) -> HttpResponse:
    upload = _upload(request, import_id)
    if services.can_be_changed(upload):
        return _draft(request, upload)
    if request.method == "POST":
        return redirect(upload)
    problems = upload.problems.defer("cells", "entry")
    context = {
        "upload": upload,
        "report": upload.report,
        "format": FORMATS.get(upload.report.get("format", "")),
        "held": list(problems.filter(held=True)[:_HELD_SHOWN]),
        "page": page_of(request, problems.filter(held=False).order_by("-rejected", "line", "pk")),
        "can_undo": not upload.undone_at and upload.steps.exists(),
        "busy": any(job and job.is_active for job in (upload.job, upload.later_job)),
    }
    return render(request, "inventory/import.html", context)


def _draft(request: UserRequest, upload: InventoryImport) -> HttpResponse:
    shown = services.preview_of(upload)
    hidden = () if shown.columns_can_be_chosen else ONLY_FOR_TABLES
    form = SpecForm(ImportOptions, request, shown.options, exclude=hidden)
    columns = shown.columns
    if request.method == "POST" and shown.columns_can_be_chosen:
        columns = posted_columns(request.POST, shown.header)
    if form.is_valid():
        # Another sheet or encoding has other columns.
        same = (form.value.sheet, form.value.encoding) == (
            shown.options.sheet,
            shown.options.encoding,
        )
        with form.showing_errors():
            # Guesses that were left as they are stay guesses.
            corrected = columns != shown.columns or upload.columns is not None or shown.remembered
            chosen = columns if same and shown.columns_can_be_chosen and corrected else None
            services.configure(upload, form.value, chosen)
            if "start" in request.POST and not services.preview_of(upload).question:
                services.start(upload)
            return redirect(upload)
    context = {
        "upload": upload,
        "preview": shown,
        "format": FORMATS.get(shown.format),
        "form": form,
        "columns": [
            (each, shown.header.index(each.name), target, unit, target in FIELDS and FIELDS[target])
            for each in shown.listing
            for target, _, unit in [columns.get(each.name, "").partition(":")]
        ],
        "fields": [(name, field.title) for name, field in FIELDS.items()],
    }
    return render(request, "inventory/preview.html", context)


@requires(Role.ENGINEER)
@require_POST
def discard(request: UserRequest, import_id: int) -> HttpResponse:
    services.discard(_upload(request, import_id))
    return redirect("inventory:imports")


@requires(Role.ENGINEER)
@require_POST
def decide(request: UserRequest, import_id: int) -> HttpResponse:
    upload, form = _upload(request, import_id), DecisionForm(request.POST)
    if form.is_valid():
        given = form.cleaned_data
        take = given["decision"] != "leave"
        try:
            services.decide(upload, request.user, take, given["lines"], given["register"])
        except ValidationError as error:
            form.add_error(None, problems_of(error)[0][1])
    for errors in form.errors.values():
        messages.error(request, str(errors[0]))
    return redirect(upload)


@requires(Role.ENGINEER)
@require_POST
def undo(request: UserRequest, import_id: int) -> HttpResponse:
    upload = _upload(request, import_id)
    services.undo(upload, request.user)
    return redirect(upload)


@requires(Role.ENGINEER)
@require_safe
def rejected(request: UserRequest, import_id: int) -> HttpResponseBase:
    return exporting.download(services.rejected_rows(_upload(request, import_id)), "rejected.csv")


@requires(Role.ENGINEER)
@require_safe
def warnings(request: UserRequest, import_id: int) -> HttpResponseBase:
    return exporting.download(services.warning_rows(_upload(request, import_id)), "warnings.csv")


@require_safe
def export(request: UserRequest, kind: str) -> HttpResponseBase:
    if kind not in exporting.KINDS:
        raise Http404
    filters = BridgeFilter(request.GET, Bridge.objects.visible_to(request.user))
    if not filters.is_valid():
        return JsonResponse(filters.errors, status=400)
    if reason := exporting.too_many(filters.qs, kind):
        messages.error(request, reason)
        return redirect("bridges:list")
    return exporting.export(filters.qs, kind, request.user.units)
