from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from bms.bridges.access import get_bridge
from bms.bridges.models import Bridge
from bms.core import jobs
from bms.core.access import UserRequest, requires
from bms.core.forms import form_page
from bms.core.models import Role
from reliability import services
from reliability.charts import modes_figure
from reliability.models import Assessment
from reliability.summary import mode_rows

_LIMIT_STATES = {
    "collapse": "Collapse",
    "crack_width": "Crack width",
    "deflection": "Deflection",
    "decompression": "Decompression",
}


class _OverrulingForm(forms.Form):
    reason = forms.CharField(widget=forms.Textarea({"rows": 3}), max_length=2000)
    needed = forms.BooleanField(required=False, widget=forms.HiddenInput)


@require_safe
def assessment_page(
    request: UserRequest, bridge_id: int, assessment_id: int | None = None
) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    if assessment_id is None:
        assessment = services.latest_assessment(bridge)
    else:
        assessment = get_object_or_404(bridge.assessments, pk=assessment_id)
    context = {"bridge": bridge, "tab": "Reliability", "assessment": assessment}
    details = _details(bridge, assessment, request.user.units) if assessment else {}
    return render(request, "reliability/assessment.html", context | details)


def _details(bridge: Bridge, assessment: Assessment, system: str) -> dict[str, Any]:
    result = assessment.computed
    if system == "us":
        listed = result.variables.items()
        variables = {part: [each.as_cylinders() for each in own] for part, own in listed}
        result = result.model_copy(update={"variables": variables})
    rows = mode_rows(result, assessment.record)
    groups = [
        (title, modes, modes_figure(result, modes))
        for state, title in _LIMIT_STATES.items()
        if (modes := [row for row in rows if row.limit_state == state])
    ]
    check = jobs.latest_job(services.REPRODUCE, bridge.pk)
    return {
        "result": result,
        "limit_states": groups,
        "largest_error": max(result.beta_error.updated),
        "check": check if check and check.arguments["assessment_id"] == assessment.pk else None,
        "others": bridge.assessments.values("pk", "created_at", "result__decision__beta_now")[:30],
    }


@requires(Role.ENGINEER)
@require_POST
def assess(request: UserRequest, bridge_id: int) -> HttpResponse:
    services.request_assessment(get_bridge(request, bridge_id), request.user)
    return redirect("reliability:bridge", bridge_id)


@requires(Role.ENGINEER)
@require_POST
def reproduce(request: UserRequest, bridge_id: int, assessment_id: int) -> HttpResponse:
    assessment = get_object_or_404(get_bridge(request, bridge_id).assessments, pk=assessment_id)
    services.request_reproduction(assessment, request.user)
    return redirect(f"{assessment.get_absolute_url()}#record")


@requires(Role.ENGINEER)
def overrule(request: UserRequest, bridge_id: int, assessment_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    assessment = get_object_or_404(bridge.assessments, pk=assessment_id)
    needed = not assessment.decision.structural_assessment
    form = _OverrulingForm(request.POST or None, initial={"needed": needed})
    if form.is_valid():
        services.overrule(assessment, user=request.user, **form.cleaned_data)
        messages.success(request, "Your decision is recorded, and the agenda follows it.")
        return redirect("reliability:bridge", bridge.pk)
    lead = (
        "Your name and reason are recorded. The decision holds until the bridge is assessed again."
    )
    cancel = assessment.get_absolute_url()
    title = (
        "Call for a structural investigation" if needed else "Waive the structural investigation"
    )
    return form_page(
        request, form, title, cancel, lead, bridge=bridge, tab="Reliability", submit="Overrule"
    )
