from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils.html import format_html
from django.views.decorators.http import require_POST, require_safe
from pydantic import ValidationError

from bms.bridges.access import get_bridge
from bms.bridges.models import CrossSection
from bms.bridges.specs.girder import FACE_LABELS, BoxGirder, ZoneStretch
from bms.core.access import UserRequest, requires
from bms.core.forms.spec_form import system_of
from bms.core.models import Conflict, Role
from bms.core.spec import problems_of
from reliability.along_girder import charts, services
from reliability.along_girder.forms import PickForm
from reliability.services import assessment_job, latest_assessment

_STRETCHES_SHOWN = 8


def _girder(request: UserRequest, bridge_id: int) -> tuple[CrossSection, BoxGirder]:
    section = services.girder_section(get_bridge(request, bridge_id))
    if section is None:
        raise Http404("The bridge has no box girder.")
    return section, BoxGirder.model_validate(section.data)


@require_safe
def girder_page(request: UserRequest, bridge_id: int) -> HttpResponse:
    section, girder = _girder(request, bridge_id)
    return _page(request, section, girder, PickForm(girder, section.version, system_of(request)))


@requires(Role.ENGINEER)
@require_POST
def assign_zone(request: UserRequest, bridge_id: int) -> HttpResponse:
    section, girder = _girder(request, bridge_id)
    form = PickForm(girder, section.version, system_of(request), request.POST, "zone")
    if form.is_valid():
        data = form.cleaned_data
        with _showing_errors(form):
            stretch = ZoneStretch(**{name: data[name] for name in ZoneStretch.model_fields})
            services.assign_zone(section, stretch, request.user, data["version"])
            messages.success(request, f"The elements are now in the zone '{stretch.zone}'.")
            return redirect("along_girder:bridge", bridge_id)
    return _page(request, section, girder, form)


@requires(Role.INSPECTOR)
@require_POST
def report_results(request: UserRequest, bridge_id: int) -> HttpResponse:
    section, girder = _girder(request, bridge_id)
    form = PickForm(girder, section.version, system_of(request), request.POST, "results")
    if form.is_valid():
        data = form.cleaned_data
        place = data["start"], data["end"], tuple(data["faces"])
        with _showing_errors(form):
            report = services.report_results(
                section, data["date"], *place, form.indicated, request.user
            )
            note = 'Added to <a href="{}">your draft report</a>. They count once it is approved.'
            messages.success(request, format_html(note, report.get_absolute_url()))
            return redirect("along_girder:bridge", bridge_id)
    return _page(request, section, girder, form)


@contextmanager
def _showing_errors(form: PickForm) -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        place, cause = problems_of(error)[0]
        form.add_error("date" if place == ("date",) else None, cause)
    except Conflict as error:
        form.add_error(None, f"{error} Reload the page.")


def _page(
    request: UserRequest, section: CrossSection, girder: BoxGirder, form: PickForm
) -> HttpResponse:
    assessment = latest_assessment(section.bridge)
    result = assessment.computed if assessment and "girder" in assessment.computed.details else None
    same_cut = result and result.details["girder"]["x"] == girder.centres.round(4).tolist()
    context: dict[str, Any] = {
        "bridge": section.bridge,
        "tab": "Reliability",
        "section": section,
        "girder": girder,
        "form": form,
        "assessment": assessment,
        "job": assessment_job(section.bridge),
        "view": charts.view_data(girder, result if same_cut else None, form.system),
    }
    if assessment and result:
        stretches = result.details["girder"]["ranking"]["stretches"][:_STRETCHES_SHOWN]
        context |= {
            "result": result,
            "age": assessment.assessed_on.year - result.built,
            "stretches": [
                each | {"label": FACE_LABELS[each["face"]]}
                for each in stretches
                if each["information"] >= 0.001
            ],
            "zone_figures": charts.zone_figures(result),
            "collapse": charts.collapse_figure(result),
            "moments": charts.moments_figure(result, request.user.units),
        }
    return render(request, "along_girder/girder.html", context)
