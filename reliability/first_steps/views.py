from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone

from bms.bridges.access import check_not_archived, get_bridge
from bms.bridges.models import Bridge
from bms.core.access import UserRequest, requires
from bms.core.forms import SpecForm
from bms.core.models import Role
from reliability import plausibility
from reliability.first_steps import cautions, services
from reliability.first_steps.drafts import Draft
from reliability.first_steps.sketches import Sketcher
from reliability.first_steps.structures import Answers
from reliability.first_steps.walk import TITLES, Walk
from reliability.record import BridgeRecord
from reliability.screening import modelling

_REDRAWING = ("#add", "#remove", "#refresh")


@requires(Role.ENGINEER)
def new(request: UserRequest) -> HttpResponse:
    return _steps(request, None)


@requires(Role.ENGINEER)
def describe(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    if bridge.sections.exists():
        return redirect("bridges:data", bridge.pk)
    check_not_archived(bridge)
    modelling.check_concrete(bridge)
    return _steps(request, bridge)


def _steps(request: UserRequest, bridge: Bridge | None) -> HttpResponse:
    pk, post = bridge.pk if bridge else None, request.POST
    draft = Draft.find(request, pk)
    if draft is None and "draft" in request.GET:
        messages.warning(request, "What was typed there is no longer kept. Start again.")
        return redirect(request.path)
    draft = draft or Draft(pk)
    if draft.saved_as:
        return redirect("bridge", draft.saved_as)
    walk = Walk(request, draft, bridge)
    step = request.GET.get("step", "")
    step = step if step in walk.steps else "type"
    if earlier := walk.first_open(before=step):
        return _go(walk, earlier, faults=True)
    if request.method != "POST":
        return _page(walk, step, walk.checked(step) if "faults" in request.GET else walk.form(step))
    if "#sketch" in post:
        context = _sketch(walk, step, walk.form(step, post))
        return render(request, "first_steps/sketch.html", context)
    if step == "type" and post.get("structure") in walk.choices:
        draft.structure = post["structure"]
    draft.take(step, post)
    draft.keep(request)
    if any(button in post for button in _REDRAWING):
        return _page(walk, step, walk.form(step, post))
    if post.get("#go") in walk.steps:
        return _go(walk, post["#go"])
    if walk.answers(step) is None:
        return _go(walk, step, faults=True)
    if step != walk.steps[-1]:
        return _go(walk, walk.steps[walk.steps.index(step) + 1])
    return _finish(walk, step)


def _go(walk: Walk, step: str, faults: bool = False) -> HttpResponse:
    address = f"{walk.request.path}?draft={walk.draft.token}&step={step}"
    return redirect(address + "&faults" * faults)


def _finish(walk: Walk, step: str) -> HttpResponse:
    request, form = walk.request, walk.checked(step)
    with form.showing_errors():
        basis = getattr(form.value, "basis", "assumed")
        bridge = services.save(walk.spec(), walk.sections(), basis, request.user, walk.bridge)
        Draft(walk.draft.bridge, walk.draft.token, saved_as=bridge.pk).keep(request)
        if walk.draft.structure == "box_girder":
            messages.success(request, "Saved. Describe its girder to have it assessed.")
            return redirect(f"{reverse('bridges:add_section', args=[bridge.pk])}?kind=box_girder")
        messages.success(request, "Saved.")
        return redirect(bridge)
    return _page(walk, step, form)


def _page(walk: Walk, step: str, form: SpecForm) -> HttpResponse:
    steps, at = walk.steps, walk.steps.index(step)
    context: dict[str, Any] = {
        "bridge": walk.bridge,
        "tab": "Data",
        "form": form,
        "step": step,
        "title": TITLES[step],
        "steps": [(each, TITLES[each], place < at) for place, each in enumerate(steps)],
        "previous": steps[at - 1] if at else None,
        "is_last": step == steps[-1],
        "structure": walk.draft.structure or walk.suggested,
        "choices": walk.choices,
        "misfit": walk.bridge and modelling.misfit(walk.bridge),
        **_sketch(walk, step, form),
    }
    if step == "check":
        context |= _review(walk)
    return render(walk.request, "first_steps/step.html", context)


def _sketch(walk: Walk, step: str, form: SpecForm) -> dict[str, Any]:
    if step == "type" or walk.structure is None:
        return {}
    size = walk.so_far(step, form) if step == "size" else walk.answers("size") or {}
    steel: Answers = {}
    if step != "size":
        steel = walk.so_far("steel", form if step == "steel" else walk.form("steel"))
    return {
        "sketches": Sketcher(size, steel, walk.request.user.units).of(walk.draft.structure),
        "cautions": walk.cautions(step, form),
    }


def _review(walk: Walk) -> dict[str, Any]:
    assert walk.structure
    record = BridgeRecord(bridge=walk.spec(), sections=tuple(walk.sections()))
    today = timezone.localdate()
    return {
        "entered": [(step, TITLES[step], walk.entered(step)) for step in walk.steps[:-1]],
        "doubts": plausibility.input_doubts(record, today),
        "assumed": [
            *plausibility.assumed(record, today),
            *walk.structure.assumed(walk.answers("size") or {}, walk.answers("steel") or {}),
            *cautions.assumed_of_bridge(record.bridge),
        ],
    }
