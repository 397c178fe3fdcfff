"""The office's forms."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from django import forms
from django.template.loader import render_to_string

from bms.bridges.models import Bridge
from bms.bridges.specs.checks import part_names
from bms.core.access import UserRequest
from bms.core.forms import SpecForm
from bms.core.forms.nodes import Node, TreeBuilder
from inspections.background import last_ratings, sketch_data
from inspections.elements.catalogue import CATALOGUE
from inspections.knowledge.catalogue import NOTICE
from inspections.knowledge.queries import suggestions
from inspections.knowledge.services import current_catalogue
from inspections.knowledge.setting import setting_of
from inspections.models import Inspection
from inspections.specs.elements import ElementCondition
from inspections.specs.inspection import COMPONENTS, InspectionSpec
from inspections.specs.scale import NOT_APPLICABLE, SCALE, rating_in_words

# More than this are a laboratory's table, which is no pleasure to edit field by field.
_MOST_ROWS = 80
_Options = list[tuple[str, str, bool]]
_TABS = {
    "visit": ("Visit", "calendar"),
    "findings": ("Defects", "triangle-alert"),
    "measurements": ("Test results", "flask-conical"),
    "ratings": ("Ratings", "gauge"),
    "elements": ("Elements", "layers"),
}


class _Tab(NamedTuple):
    name: str
    title: str
    icon: str
    rows: int
    faulty: bool


@dataclass(frozen=True)
class _Advice:
    node: Node
    high: _Options
    low: _Options
    others: _Options

    @property
    def chosen(self) -> int:
        return sum(ticked for _, _, ticked in self.node.options)


class InspectionForm(SpecForm):
    """The spec's form in parts, with ratings from their scale and the likeliest causes first."""

    def __init__(
        self,
        request: UserRequest,
        bridge: Bridge,
        spec: InspectionSpec,
        stored: Inspection | None = None,
    ) -> None:
        self._bridge, self._stored, self._setting = bridge, stored, setting_of(bridge)
        self._touched = request.POST.get("#add") or request.POST.get("#remove", "")
        self._catalogue = catalogue = current_catalogue()
        sections = bridge.section_specs()
        names = [section.name for section in sections]
        layers = [layer.name for section in sections for layer in section.layers]
        self._elements, self._earlier = CATALOGUE.read(), spec.elements
        choices: dict[str, Any] = {
            f"findings.*.{field}": [(code, f"{code} {each.name}") for code, each in entries.items()]
            for field, entries in (
                ("defect", catalogue.defects),
                ("causes", catalogue.causes),
                ("methods", catalogue.methods),
            )
        } | {
            "findings.*.section": _alike([*names, *part_names(sections)]),
            "measurements.*.section": _alike(names),
            "measurements.*.layer": [("", "The first layer"), *_alike(layers)],
        }
        choices |= self._element_choices()
        too_many = [
            name for name in ("measurements", "elements") if len(getattr(spec, name)) > _MOST_ROWS
        ]
        self._has_sections = bool(names)
        exclude = ("example", "not_applicable", *too_many)
        version = stored.version if stored else None
        super().__init__(
            InspectionSpec, request, spec, version=version, choices=choices, exclude=exclude
        )
        if "ratings.#" not in request.POST:
            self.data["ratings"] |= dict.fromkeys(spec.not_applicable, NOT_APPLICABLE)
        added = request.POST.get("#add")
        if added == "findings" and (rows := self.data["findings"]):
            rows[-1] = {"defect": request.POST.get("#defect", "")}
        if added == "measurements" and names and (rows := self.data["measurements"]):
            rows[-1]["section"] = rows[-2].get("section", "") if len(rows) > 1 else names[0]

    def _element_choices(self) -> dict[str, list[tuple[int, str]]]:
        """The catalogue, and any number beyond it that the report already has."""
        elements = {each.element: each.name for each in self._earlier} | {
            kind.number: f"{kind.name} ({kind.unit})" for kind in self._elements.element_types()
        }
        defects = {defect.defect: "" for each in self._earlier for defect in each.defects} | {
            kind.number: kind.name for kind in self._elements.defect_types()
        }
        return {
            path: [(number, f"{number} {name}".strip()) for number, name in sorted(names.items())]
            for path, names in (
                ("elements.*.element", elements),
                ("elements.*.defects.*.defect", defects),
            )
        }

    def cleaned(self) -> Any:
        """N is chosen from the scale, but is stored apart from the numbers."""
        data = super().cleaned()
        ratings = data["ratings"]
        absent = [name for name in COMPONENTS if ratings.get(name) == NOT_APPLICABLE]
        return data | {"ratings": ratings | dict.fromkeys(absent), "not_applicable": absent}

    def is_valid(self) -> bool:
        if not super().is_valid():
            return False
        elements = tuple(map(self._as_typed, self.value.elements))
        self.value = self.value.model_copy(update={"elements": elements})
        return True

    def _as_typed(self, element: ElementCondition) -> ElementCondition:
        """A new one takes the catalogue's unit; one with new quantities has been inspected."""
        earlier = [each.quantities for each in self._earlier if each.key == element.key]
        if not earlier:
            return self._elements.described(element)
        if element.status == "not_inspected" and element.quantities not in earlier:
            return element.model_copy(update={"status": "inspected"})
        return element

    def __html__(self) -> str:
        unplaced = dict(self.errors)
        root = TreeBuilder(self._choices, self._exclude, {}, unplaced).node(self.shape, self.data)
        parts = _by_name(root)
        visit = [node for node in root.children if node.shape.is_scalar]
        tabs = [_tab(name, visit if name == "visit" else [parts.get(name)]) for name in _TABS]
        faulty = [tab.name for tab in tabs if tab.faulty]
        head = replace(root, children=[])
        head.errors = ["Shown further down."] if root.has_errors else []
        context = {
            "parts": parts,
            "head": head,
            "tabs": tabs,
            "shown": next(
                n for n in (*faulty, self._touched.partition(".")[0], "visit") if n in _TABS
            ),
            "visit": visit,
            "ratings": self._ratings(parts["ratings"]),
            "sketch": sketch_data(self._bridge),
            "findings": [self._finding(row) for row in parts["findings"].children],
            "defects": sorted(self._catalogue.defects.values(), key=lambda defect: defect.code),
            "general": [f"{at}: {m}" if at else m for at, each in unplaced.items() for m in each],
            "version": self.version,
            "has_sections": self._has_sections,
            "notice": NOTICE,
        }
        return render_to_string("inspections/form/form.html", context)

    def _ratings(self, group: Node) -> list[Node]:
        last, nodes = last_ratings(self._bridge, self._stored), _by_name(group)
        for name, node in nodes.items():
            labels = {"": "Not rated"} | {
                str(value): f"{rating_in_words(value)}: {meaning.lower()}"
                for value, (_, meaning) in SCALE.items()
                if name in COMPONENTS or value != NOT_APPLICABLE
            }
            labels.setdefault(node.value, node.value)
            node.widget = "choice"
            node.options = [(key, label, key == node.value) for key, label in labels.items()]
            if earlier := last.get(name):
                when = f", on {earlier.date.day} {earlier.date:%b %Y}" if earlier.date else ""
                hint = f"Last time: {rating_in_words(earlier.value)}{when}. {node.shape.hint}"
                node.shape = replace(node.shape, hint=hint)
        return list(nodes.values())

    def _finding(self, row: Node) -> dict[str, Any]:
        parts = _by_name(row)
        defect = self._catalogue.defects.get(parts["defect"].value)
        advice = []
        for kind in ("causes", "methods"):
            node = parts.pop(kind)
            rest = {option[0]: option for option in node.options}
            ranked = suggestions(self._catalogue, defect, kind, self._setting) if defect else []
            high, low = (
                [rest.pop(each.entry.code) for each in ranked if each.grade == grade]
                for grade in ("high", "low")
            )
            advice.append(_Advice(node, high, low, list(rest.values())))
        is_last = row.path == f"findings.{len(self.data['findings']) - 1}"
        return {
            "row": row,
            "key": parts.pop("key"),
            "spot": parts.pop("spot"),
            "inputs": parts.values(),
            "advice": advice,
            "of": defect,
            "location": parts["location"].value,
            "unseen": parts["state"].value == "not_inspected",
            "opened": is_last if self._touched == "findings" else row.path == "findings.0",
        }


def _tab(name: str, nodes: Sequence[Node | None]) -> _Tab:
    shown = [node for node in nodes if node]
    count = sum(len(node.children) for node in shown if node.widget == "rows")
    return _Tab(name, *_TABS[name], count, any(node.has_errors for node in shown))


def _alike(names: list[str]) -> list[tuple[str, str]]:
    return [(name, name) for name in dict.fromkeys(names)]


def _by_name(group: Node) -> dict[str, Node]:
    return {node.path.rpartition(".")[2]: node for node in group.children}


class CaptionForm(forms.Form):
    finding = forms.CharField(max_length=40, required=False)
    caption = forms.CharField(max_length=200, required=False)
