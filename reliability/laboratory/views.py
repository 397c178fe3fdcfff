from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from statistics import median
from typing import Any, get_args

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from bms.core.access import UserRequest, requires
from bms.core.forms import SpecForm
from bms.core.forms.listing import lines_of
from bms.core.forms.shapes import shape_of
from bms.core.forms.uploads import Upload, UploadForm
from bms.core.models import Role
from bms.core.sentences import in_system
from bms.core.tables import AmbiguousError, TableError, csv_chunks
from inspections.access import get_inspection
from inspections.models import Inspection
from inspections.specs.measurements import MeasurementSpec
from reliability.laboratory import services
from reliability.laboratory.charts import profile_chart
from reliability.laboratory.maps import Survey, potential_map
from reliability.laboratory.options import FitOptions, MapOptions, ResultKind, ResultOptions
from reliability.laboratory.profiles import Profile, fit_table
from reliability.laboratory.quantities import RESULTS
from reliability.laboratory.results import LabResults

_ROWS_SHOWN = 200
_MAPS_SHOWN = 40
_CURVES_SHOWN = 4
_EXPORTED = {
    "place": "place",
    "core": "core",
    "age": "age (years)",
    "diffusion": "diffusion (mm²/year)",
    "diffusion_error": "its standard error (mm²/year)",
    "surface": "surface",
    "background": "background",
    "unit": "unit",
    "r_squared": "R²",
}


class _TableForm:
    """A file, with the options for reading it."""

    def __init__(self, request: UserRequest, spec: Any, **choices: Any) -> None:
        self.file = UploadForm(request)
        self.options = SpecForm(spec, request, choices=choices)

    def upload(self) -> Upload | None:
        # Both are checked, so that the file is kept when only an option is wrong.
        has_file, has_options = self.file.is_valid(), self.options.is_valid()
        return self.file.upload if has_file and has_options else None

    @contextmanager
    def showing_faults(self, upload: Upload) -> Iterator[None]:
        try:
            yield
        except TableError as error:
            self.file.add_error(
                None, f"{upload.name}: {in_system(str(error), self.options.system)}"
            )
            if isinstance(error, AmbiguousError):
                self.options.add_error(error.option, "Choose one.")


@requires(Role.INSPECTOR)
def fit(request: UserRequest) -> HttpResponse:
    form, context = _TableForm(request, FitOptions), {}
    if upload := form.upload():
        with form.showing_faults(upload):
            profiles, notes = fit_table(upload.content, form.options.value)
            if "download" in request.POST:
                return _fits_as_csv(profiles)
            context = _shown_profiles(
                request.user.units, profiles, request.POST.get("shown", "")
            ) | {"notes": notes}
    return render(request, "laboratory/fit.html", context | {"form": form})


def _shown_profiles(system: str, profiles: list[Profile], chosen: str = "") -> dict[str, Any]:
    diffusions = [each.fit.diffusion for each in profiles if each.fit]
    if len(profiles) <= _CURVES_SHOWN:
        drawn = profiles
    else:
        drawn = [each for n, each in enumerate(profiles) if str(n) == chosen] or profiles[:1]
    return {
        "profiles": profiles,
        "drawn": [(each, profile_chart(each, system)) for each in drawn],
        "choosable": len(drawn) < len(profiles),
        "diffusions": sorted(diffusions),
        "typical": median(diffusions) if diffusions else None,
        "doubtful": sum(bool(each.fit and each.fit.warnings) for each in profiles),
    }


def _fits_as_csv(profiles: list[Profile]) -> HttpResponse:
    rows = (
        [*(fields[name] for name in _EXPORTED), fields["reason"] or " ".join(fields["warnings"])]
        for fields in (each.as_json() for each in profiles)
    )
    return HttpResponse(
        csv_chunks([*_EXPORTED.values(), "remarks"], rows),
        content_type="text/csv; charset=utf-8",
        headers={"Content-Disposition": 'attachment; filename="chloride-fits.csv"'},
    )


def _shown_surveys(system: str, surveys: list[Survey]) -> dict[str, Any]:
    return {
        "surveys": [
            (each.as_json(), potential_map(each, system) if n < _MAPS_SHOWN else None)
            for n, each in enumerate(surveys)
        ]
    }


@requires(Role.INSPECTOR)
def half_cell_map(request: UserRequest) -> HttpResponse:
    form, context = _TableForm(request, MapOptions), {}
    if upload := form.upload():
        with form.showing_faults(upload):
            surveys, notes = services.map_file(upload.content, form.options.value)
            context = _shown_surveys(request.user.units, surveys) | {"notes": notes}
    return render(request, "laboratory/map.html", context | {"form": form})


@requires(Role.INSPECTOR)
def upload_results(request: UserRequest, inspection_id: int) -> HttpResponse:
    inspection = get_inspection(request.user, inspection_id)
    titles = shape_of(MeasurementSpec).options
    form = _TableForm(
        request,
        ResultOptions,
        section=[
            (name, name) for name in inspection.bridge.sections.values_list("name", flat=True)
        ],
        kind=[(kind, titles[kind]) for kind in get_args(ResultKind)],
    )
    context: dict[str, Any] = {}
    if upload := form.upload():
        with form.showing_faults(upload):
            options = form.options.value
            read = services.preview_results(inspection, upload.content, options)
            digest = services.digest_of(read, options)
            if request.POST.get("save") == digest and not read.problems:
                with form.options.showing_errors():
                    report = services.save_results(inspection, read, request.user, options.replace)
                    messages.success(
                        request, f"Saved {len(read.results)} results from {upload.name}."
                    )
                    return redirect(report)
            elif "save" in request.POST:
                read.notes.insert(
                    0, "Nothing was saved yet: the preview has changed. Check it again."
                )
            profiles = services.profiles_at(inspection, read.measurements)
            context = _shown_results(request.user.units, read, titles) | {"digest": digest}
            context |= _shown_surveys(request.user.units, services.uploaded_surveys(read))
            context |= _shown_profiles(request.user.units, profiles, request.POST.get("shown", ""))
    context |= {"form": form, "quantities": RESULTS.values()}
    return _inspection_page(request, "upload", inspection, context)


def _shown_results(system: str, read: LabResults, titles: dict[str, str]) -> dict[str, Any]:
    rows = [
        (
            each,
            titles[each.measurement.kind],
            [line for line in lines_of(each.measurement, system=system) if line.path != "section"],
        )
        for each in read.results[:_ROWS_SHOWN]
    ]
    return {
        "read": read,
        "notes": read.notes,
        "problems": read.problems[: services.PROBLEMS_SHOWN],
        "counts": Counter(titles[each.kind] for each in read.measurements).most_common(),
        "rows": rows,
    }


@require_safe
def saved_results(request: UserRequest, inspection_id: int) -> HttpResponse:
    inspection = get_inspection(request.user, inspection_id)
    profiles = services.profiles_at(inspection, inspection.spec.measurements)
    context = _shown_surveys(request.user.units, services.saved_surveys(inspection))
    context |= _shown_profiles(request.user.units, profiles, request.GET.get("shown", ""))
    return _inspection_page(request, "results", inspection, context)


def _inspection_page(
    request: UserRequest, template: str, inspection: Inspection, context: dict[str, Any]
) -> HttpResponse:
    context |= {"inspection": inspection, "bridge": inspection.bridge, "tab": "Inspections"}
    return render(request, f"laboratory/{template}.html", context)
