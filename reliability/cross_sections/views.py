from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.core import signing
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe
from pydantic import ValidationError

from bms.bridges.access import get_bridge
from bms.bridges.models import Bridge
from bms.bridges.specs.kinds import SectionSpec
from bms.bridges.specs.load_cases import ACTION_LABELS
from bms.bridges.specs.strands import StrandRow
from bms.core.access import UserRequest, requires
from bms.core.api.serializers import adapter_for
from bms.core.forms.spec_form import system_of
from bms.core.models import Conflict, Role
from bms.core.spec import problems_of
from bms.core.tables import TableError
from reliability.concrete.life_model import AnalysisError
from reliability.cross_sections import services
from reliability.cross_sections.forms import AgeForm, LoadEffectsForm
from reliability.cross_sections.load_effects import Options
from reliability.cross_sections.outlook import Outlook, outlook_of
from reliability.cross_sections.report import section_report
from reliability.cross_sections.services import Change
from reliability.services import latest_assessment


@require_safe
def section(request: UserRequest, bridge_id: int, section_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    stored = get_object_or_404(bridge.sections, pk=section_id)
    form = AgeForm(request.GET)
    context: dict[str, Any] = {"bridge": bridge, "section": stored, "form": form, "tab": "Data"}
    try:
        if form.is_valid():
            outlook = outlook_of(stored, form.cleaned_data["age"])
            context |= _pictures_and_indices(bridge, outlook, request.user.units)
            context["form"] = AgeForm(initial={"age": outlook.age})
    except ValidationError as error:
        form.add_error("age", problems_of(error)[0][1])
    except AnalysisError as error:
        context["fault"] = str(error)
    return render(
        request, "cross_sections/section.html", context, status=400 if form.errors else 200
    )


def _pictures_and_indices(bridge: Bridge, outlook: Outlook, system: str) -> dict[str, Any]:
    spec, report = outlook.spec, outlook.report
    assessment = latest_assessment(bridge)
    current = assessment.computed.modes if assessment and not assessment.out_of_date else []
    indices = {
        mode.mode: {"beta": mode.beta.updated[outlook.age], "target": mode.target}
        for mode in current
        if mode.part == spec.name and outlook.age < len(mode.beta.updated)
    }
    strands = [layer.name for layer in spec.layers if isinstance(layer, StrandRow)]
    return {
        "outlook": outlook,
        "report": report,
        "modes": [(row, indices.get(row.mode)) for row in report.modes],
        "below_target": [
            name for name, index in indices.items() if index["beta"] < index["target"]
        ],
        "layers": [(row, "" if row.name in strands else "bar") for row in report.layers],
        "drawing": report.drawing and report.drawing.in_system(system),
        "plan": report.plan and report.plan.drawing.in_system(system),
    }


@requires(Role.ENGINEER)
def load_effects(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    posted = request.method == "POST"
    form = LoadEffectsForm(request.POST, request.FILES) if posted else LoadEffectsForm()
    context: dict[str, Any] = {"bridge": bridge, "form": form, "tab": "Data"}
    if form.is_valid():
        chosen = dict(form.cleaned_data)
        file = chosen.pop("file")
        chosen["insist_on_units"] = system_of(request) == "us"
        options = Options(**{name: value for name, value in chosen.items() if value})
        try:
            preview = services.preview_load_effects(bridge, file, options)
            context |= {
                "notes": preview.notes,
                "sections": [_previewed(bridge, change) for change in preview.changes],
                "changes": _signed(bridge, preview.changes),
            }
            return render(request, "cross_sections/preview.html", context)
        except (TableError, AnalysisError) as error:
            form.add_error("file", f"{file.name}: {error}")
    return render(
        request, "cross_sections/upload.html", context, status=400 if form.errors else 200
    )


def _previewed(bridge: Bridge, change: Change) -> dict[str, Any]:
    spec = change.spec
    return {
        "name": spec.name,
        "variant": "strip" if spec.per_metre else "",
        "cases": [(case, ACTION_LABELS[case.action]) for case in spec.own_effects],
        "weakest": section_report(bridge.spec, spec).weakest,
    }


def _salt(bridge: Bridge) -> str:
    return f"structures.load_effects.{bridge.pk}"


def _signed(bridge: Bridge, changes: Sequence[Change]) -> str:
    """The preview travels with its page, so that nothing is kept for one that is abandoned."""
    rows = [(c.section.pk, c.version, c.spec.model_dump(mode="json")) for c in changes]
    return signing.dumps(rows, salt=_salt(bridge), compress=True)


@requires(Role.ENGINEER)
@require_POST
def save_load_effects(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    stored = bridge.sections.in_bulk()
    try:
        changes = [
            Change(stored[pk], version, adapter_for(SectionSpec).validate_python(data))
            for pk, version, data in signing.loads(
                request.POST.get("changes", ""), salt=_salt(bridge)
            )
        ]
        services.save_load_effects(bridge, changes, request.user)
    except (signing.BadSignature, KeyError, Conflict):
        messages.error(
            request, "Nothing was saved: the preview no longer fits the bridge. Upload it again."
        )
        return redirect("cross_sections:load_effects", bridge.pk)
    names = ", ".join(change.spec.name for change in changes)
    messages.success(request, f"Saved the load effects of {names}.")
    return redirect("bridges:data", bridge.pk)
