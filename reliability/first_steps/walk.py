"""One user's way through the steps: their forms, and the bridge that the answers describe."""

from collections.abc import Iterator
from contextlib import suppress
from copy import copy
from functools import cache, cached_property
from typing import Annotated, Any, get_args

from django.http import QueryDict
from django.utils import timezone
from pydantic import TypeAdapter, ValidationError

from bms.bridges.models import Bridge
from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.kinds import SectionSpec
from bms.core.access import UserRequest
from bms.core.forms import SpecForm
from bms.core.spec import Spec, dotted, problems_of
from reliability.first_steps import cautions, services, specs
from reliability.first_steps.drafts import Draft
from reliability.first_steps.structures import NEIGHBOURS, STRUCTURES, Answers, Structure
from reliability.record import BridgeRecord
from reliability.screening import modelling

TITLES = {
    "type": "Type",
    "size": "Dimensions",
    "steel": "Steel",
    "exposure": "Exposure",
    "check": "Check",
    "inventory": "Dimensions",
}
# The types that have no steps for a cross-section, with their cards' words.
UNMODELLED = {
    "box_girder": ("Box girder", "Post-tensioned. Goes on to its full form"),
    "other": ("Other material", "Steel, timber, masonry, or inventory only"),
}
_BY_MEMBER = {
    "slab_strip": "slab",
    "beam": "beams",
    "prestressed_girder": "girders",
    "culvert": "culvert",
}
_STRAND_DETAILS = ("strands.*.name", "strands.*.area", "strands.*.duct")
_GROUPS = {
    "deterioration": ("exposure", "carbonation"),
    "load": ("model", "surfacing"),
    "traffic": ("lanes", "daily_traffic", "truck_share"),
}


class Walk:
    def __init__(self, request: UserRequest, draft: Draft, bridge: Bridge | None) -> None:
        self.request, self.draft, self.bridge = request, draft, bridge
        self._answers: dict[str, Answers | None] = {}

    @property
    def structure(self) -> Structure | None:
        return STRUCTURES.get(self.draft.structure)

    @property
    def choices(self) -> dict[str, tuple[str, str]]:
        modelled = {key: (each.title, each.hint) for key, each in STRUCTURES.items()}
        return modelled if self.bridge else modelled | UNMODELLED

    @property
    def suggested(self) -> str:
        """The type that the inventory points to."""
        if not self.bridge or modelling.misfit(self.bridge):
            return ""
        return _BY_MEMBER.get(modelling.section_draft(self.bridge)["kind"], "")

    @property
    def steps(self) -> list[str]:
        if self.draft.structure in UNMODELLED:
            return ["type", "inventory"]
        return ["type", "size", "steel", "exposure", "check"]

    def first_open(self, before: str) -> str | None:
        """The first step before that one whose answers are missing or at fault."""
        earlier = self.steps[: self.steps.index(before)]
        return next((step for step in earlier if self.answers(step) is None), None)

    def form(self, step: str, post: QueryDict | None = None) -> SpecForm:
        """With `post`, or else with what was last typed there."""
        post = self.draft.posted(step) if post is None else post
        request = copy(self.request)
        request.method, request.POST = ("GET" if post is None else "POST"), post  # type: ignore[assignment]
        return SpecForm(self._spec(step), request, self._initial(step), exclude=_STRAND_DETAILS)

    def checked(self, step: str) -> SpecForm:
        """Its form, with every fault at its field."""
        form = self.form(step)
        if form.is_valid():
            for path, cause in self._faults(step, form.value.model_dump(mode="json")):
                form.add_error(path, cause)
        return form

    def answers(self, step: str) -> Answers | None:
        """In metric units. None until the step is complete and sound."""
        if step not in self._answers:
            form = self.checked(step)
            sound = form.value is not None and not form.errors
            self._answers[step] = form.value.model_dump(mode="json") if sound else None
        return self._answers[step]

    def entered(self, step: str) -> Spec:
        """A complete step's answers, less those that another answer has made needless."""
        value, answers = self.checked(step).value, self.answers(step) or {}
        needless = set(NEIGHBOURS["both"]) - set(NEIGHBOURS[answers.get("ends", "both")])
        needless |= {"deck_thickness"} if answers.get("deck") == "none" else set()
        return value.model_copy(update=dict.fromkeys(needless))

    def so_far(self, step: str, form: SpecForm) -> Answers:
        """Those of a form's values that are sound on their own."""
        return _sound_values(self._spec(step), form.cleaned())

    def cautions(self, step: str, form: SpecForm) -> list[str]:
        """About the answers up to this step, with those in `form` once they are complete."""
        steps = self.steps[: self.steps.index(step)]
        trial = Walk(self.request, self.draft, self.bridge)
        trial._answers = dict.fromkeys(TITLES) | {each: self.answers(each) for each in steps}
        with suppress(ValidationError):
            typed = self._spec(step).model_validate(form.cleaned()).model_dump(mode="json")
            if faults := [cause for _, cause in self._faults(step, typed)]:
                return [] if form.errors else faults
            trial._answers[step] = typed
        size, steel = trial.answers("size"), trial.answers("steel")
        if not (self.structure and size):
            return []
        found = list(cautions.of_steel(steel or {}))
        with suppress(ValidationError):
            sections = self.structure.sections(size, steel or self.structure.least_steel)
            found += cautions.out_of_range(trial.spec(), sections, steel is not None)
        return list(dict.fromkeys(found))

    @cached_property
    def stored(self) -> BridgeSpec:
        return self.bridge.spec if self.bridge else BridgeSpec(reference="new")

    def _spec(self, step: str) -> type[Spec]:
        if step == "type":
            return specs.without(specs.Identity, *(("reference", "name") if self.bridge else ()))
        if step == "inventory":
            known = ("material", "structure_type") if self.draft.structure == "box_girder" else ()
            return specs.without(specs.InventoryOnly, *known)
        if step == "exposure":
            own_traffic = self.stored.load.model == "plain"
            return specs.without(specs.Surroundings, *(("model",) if own_traffic else ()))
        if step == "check" or self.structure is None:
            return specs.Origin
        if step == "size":
            return self.structure.size
        return self.structure.steel(self.answers("size") or {})

    def _initial(self, step: str) -> dict[str, Any]:
        stored = self.stored.model_dump(mode="json")
        known = stored["design"] | stored["traffic"] | stored["load"] | stored["deterioration"]
        known |= {"strength": stored["strength"], "material": None}
        if self.stored.deterioration.exposure == BridgeSpec(reference="new").deterioration.exposure:
            del known["exposure"]  # The default, which nobody chose.
        if self.request.user.units == "us":
            known["model"] = "us_trucks"
        if self.bridge:
            draft = modelling.section_draft(self.bridge)
            known |= {name: draft[name] for name in ("span", "cells") if name in draft}
            if self.draft.structure == "culvert":
                known.pop("span", None)  # The inventory's is not the clear span.
        return _only(self._spec(step), known)

    def _faults(self, step: str, answers: Answers) -> Iterator[tuple[str, str]]:
        """Those that no single answer shows."""
        if step == "type":
            yield from self._faults_of_type(answers)
        elif step in ("size", "steel") and self.structure:
            size = answers if step == "size" else self.answers("size") or {}
            steel = answers if step == "steel" else self.structure.least_steel
            try:
                self.structure.sections(size, steel)
            except ValidationError as error:
                for (where, *place), cause in problems_of(error):
                    if where == step:
                        yield dotted(tuple(place)), cause
                    elif step == "steel":
                        yield "", f"Under {TITLES['size']}: {cause}"

    def _faults_of_type(self, answers: Answers) -> Iterator[tuple[str, str]]:
        if self.draft.structure not in self.choices:
            yield "", "Choose the type of bridge."
        if not self.bridge and services.number_is_taken(answers["reference"], self.request.user):
            yield "reference", "Another bridge has this number. It may be an archived one."
        if self.structure:
            dated = BridgeSpec.model_validate({"reference": "-", "design": _built(answers)})
            *obstacles, _no_section = BridgeRecord(bridge=dated).obstacles(timezone.localdate())
            yield from (("built", obstacle) for obstacle in obstacles)

    def spec(self) -> BridgeSpec:
        """The bridge, by the steps that are complete."""
        identity = self.answers("type") or {}
        changes: dict[str, Any] = {k: identity[k] for k in ("reference", "name") if k in identity}
        design = changes["design"] = _built(identity)
        if self.draft.structure == "box_girder":
            design |= {"material": "prestressed_concrete", "structure_type": "Box girder"}
        if self.structure is None:
            design |= self.answers("inventory") or {}
        elif size := self.answers("size"):
            design |= self._design(self.structure, size)
            changes["strength"] = (self.answers("steel") or {}).get("strength", {})
        exposure = (self.structure and self.answers("exposure")) or {}
        if self.request.user.units == "us" and self.stored.load.model != "plain":
            exposure = {"model": "us_trucks", **exposure}
        for group, names in _GROUPS.items():
            changes[group] = {name: exposure[name] for name in names if name in exposure}
        stored = self.stored.model_dump(mode="json")
        for name, value in changes.items():
            stored[name] = stored[name] | value if isinstance(value, dict) else value
        return BridgeSpec.model_validate(stored)

    def _design(self, structure: Structure, size: Answers) -> dict[str, Any]:
        """What the inventory says stands, unless it was asked again."""
        design = structure.extent(size) | {"structure_type": structure.type_of(size)}
        if self.bridge is None:
            return design | {"material": structure.material}
        stored = self.stored.design
        return {k: v for k, v in design.items() if k in size or not getattr(stored, k)}

    def sections(self) -> list[SectionSpec]:
        if not self.structure:
            return []
        return self.structure.sections(self.answers("size") or {}, self.answers("steel") or {})


def _built(identity: Answers) -> dict[str, Any]:
    return {"built": identity.get("built")}


def _only(spec: type[Spec], known: Answers) -> dict[str, Any]:
    """The values that the spec asks for."""
    found = {}
    for name, field in spec.model_fields.items():
        if (value := known.get(name)) is not None:
            found[name] = _only(field.annotation, value) if isinstance(value, dict) else value  # type: ignore[arg-type]
    return found


def _sound_values(spec: type[Spec], data: Answers) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for name, field in spec.model_fields.items():
        value, kind = data.get(name), field.annotation
        if isinstance(value, list):
            found[name] = [_sound_values(get_args(kind)[0], row) for row in value]
        elif isinstance(kind, type) and issubclass(kind, Spec):
            found[name] = _sound_values(kind, value or {})
        elif value is not None:
            with suppress(ValidationError):
                found[name] = _adapter(spec, name).validate_python(value)
    return found


@cache
def _adapter(spec: type[Spec], name: str) -> TypeAdapter[Any]:
    field = spec.model_fields[name]
    limited: Any = Annotated[field.annotation, field]
    return TypeAdapter(limited, config={"allow_inf_nan": False})
