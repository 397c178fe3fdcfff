"""What a report says, arranged for reading: on its page, in its PDF and in the API."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Any, cast

from django.template.defaultfilters import pluralize

from bms.bridges.specs.conditions import condition_of
from bms.core.forms.customary import shape_in
from bms.core.forms.notation import written
from bms.core.forms.shapes import Shape, shape_of
from inspections.elements.catalogue import CATALOGUE
from inspections.elements.overview import title_of
from inspections.knowledge.models import DefectType
from inspections.knowledge.services import names
from inspections.models import Inspection, Photo
from inspections.specs.element_catalogue import ElementCatalogue
from inspections.specs.elements import STATUS_LABELS, ElementCondition
from inspections.specs.inspection import STATE_LABELS, FindingSpec
from inspections.specs.rating import TREATMENT_LABELS


def usual_treatments() -> dict[str, str]:
    return dict(DefectType.objects.values_list("code", "treatment"))


@dataclass(frozen=True)
class Finding:
    spec: FindingSpec
    title: str
    treatment: str
    causes: list[tuple[str, str]]
    methods: list[tuple[str, str]]
    photos: list[Photo]

    @property
    def state(self) -> str:
        return STATE_LABELS[self.spec.state]

    @property
    def treatment_label(self) -> str:
        return "" if self.spec.state == "repaired" else TREATMENT_LABELS[self.treatment]


@dataclass(frozen=True)
class Table:
    headings: list[str]
    rows: list[list[str]]


@dataclass(frozen=True)
class Results:
    """The test results of one kind at one cross-section."""

    section: str
    kind: str
    title: str
    table: Table


class Contents:
    def __init__(self, inspection: Inspection) -> None:
        self.inspection, self.spec = inspection, inspection.spec
        self._photos = list(inspection.photos.all())

    @cached_property
    def findings(self) -> list[Finding]:
        """Ranked."""
        if not self.spec.findings:
            return []
        named, usual = defaultdict(str, names()), usual_treatments()
        return [
            Finding(
                spec=finding,
                title=f"{finding.defect} {named[finding.defect]}".strip(),
                treatment=finding.treatment(usual.get(finding.defect)),
                causes=[(code, named[code]) for code in finding.causes],
                methods=[(code, named[code]) for code in finding.methods],
                photos=[photo for photo in self._photos if photo.finding == finding.key],
            )
            for finding in self.spec.ranked_findings
        ]

    @property
    def general_photos(self) -> list[Photo]:
        keys = self.spec.photo_keys
        return [photo for photo in self._photos if photo.finding not in keys]

    @cached_property
    def results(self) -> list[Results]:
        return self.results_in("metric")

    def results_in(self, system: str) -> list[Results]:
        groups = defaultdict(list)
        for measurement in self.spec.measurements:
            groups[measurement.section, measurement.kind].append(measurement)
        return [
            Results(
                section, kind, shape_of(type(each[0])).title, _table(each, system, omit="section")
            )
            for (section, kind), each in groups.items()
        ]

    @property
    def has_plots(self) -> bool:
        return any(each.plotted for each in self.spec.measurements)

    @cached_property
    def _element_subjects(self) -> list[tuple[str, str, Any]]:
        """The photo key, the title and the spec of each element, and of each defect after it."""
        catalogue = CATALOGUE.read() if self.spec.elements else ElementCatalogue()
        subjects: list[tuple[str, str, Any]] = []
        for element in self.spec.elements:
            title = title_of(element, catalogue)
            subjects.append((element.photo_key(), title, element))
            for each in element.defects:
                named = f"{title}: {each.defect} {catalogue.defect_name(each.defect)}".strip()
                subjects.append((element.photo_key(each.defect), named, each))
        return subjects

    @property
    def elements(self) -> Table | None:
        rows = []
        for _, title, each in self._element_subjects:
            if isinstance(each, ElementCondition):
                remark = "" if each.status == "inspected" else STATUS_LABELS[each.status]
                amounts = (f"{amount:.10g}" for amount in (each.total, *each.quantities))
                rows.append([title, each.unit, *amounts, remark])
            else:
                amounts = (f"{amount:.10g}" for amount in (each.fair, each.poor, each.severe))
                rows.append(
                    [f"Of which {title.rpartition(': ')[2]}", "", "", "", *amounts, each.notes]
                )
        headings = ["Element", "Unit", "Total", "Good", "Fair", "Poor", "Severe", "Notes"]
        return Table(headings, rows) if rows else None

    @property
    def element_photos(self) -> list[tuple[str, str, list[Photo]]]:
        """The key, the title and the photos of each element and each of their defects."""
        titles = {key: title for key, title, _ in self._element_subjects}
        return [
            (key, title, [photo for photo in self._photos if photo.finding == key])
            for key, title in titles.items()
        ]

    @property
    def is_critical(self) -> bool:
        return any(finding.is_critical for finding in self.spec.findings)

    @cached_property
    def _element_summary(self) -> list[str]:
        statuses = [each.status for each in self.spec.elements]
        if not statuses:
            return []
        seen = [each for each in self.spec.elements if each.status == "inspected"]
        worn = sum(each.poor + each.severe > 0 for each in seen)
        sentences = [f"Elements inspected: {len(seen)}, of which {worn} partly poor or severe."]
        if skipped := statuses.count("not_inspected"):
            sentences.append(f"Elements not inspected: {skipped}.")
        return sentences

    @property
    def summary(self) -> str:
        """The report in a few plain sentences."""
        seen = [each for each in self.findings if each.spec.seen]
        sentences = []
        if seen:
            count, worst = len(seen), seen[0]
            structural = sum(each.treatment == "structural" for each in seen)
            place = f" ({worst.spec.place})" if worst.spec.place else ""
            sentences += [
                f"{count} defect{pluralize(count)} seen: {structural} for structural repair and "
                f"{count - structural} for maintenance.",
                f"Most pressing: {worst.title}{place}, of {worst.spec.priority} priority.",
            ]
        elif self.inspection.source:
            sentences.append(
                f"From the inventory {self.inspection.source}, which lists no defects."
            )
        elif not self._element_summary:
            sentences.append("No defect was seen." if self.findings else "No defect is recorded.")
        states = [each.state for each in self.spec.findings]
        for count, words in (
            (sum(each.is_critical for each in self.spec.findings), "Critical findings"),
            (states.count("worse"), "Worse than before"),
            (states.count("repaired"), "Found repaired"),
            (states.count("not_inspected"), "Earlier defects not inspected"),
        ):
            sentences += [f"{words}: {count}."] if count else []
        sentences += self._element_summary
        if (rating := self.spec.ratings.lowest) is not None:
            sentences.append(f"Its lowest rating is {rating} of 9: {condition_of(rating)}.")
        return " ".join(sentences)


def _table(specs: list[Any], system: str, omit: str = "") -> Table:
    """Specs of one type, with a column for each field that any of them fills."""
    columns = {
        f"{shape.title} ({shape.unit})" if shape.unit else shape.title: cells
        for name, shape in shape_in(cast(Any, type(specs[0])), system).members.items()
        if name != omit and shape.kind != "constant"
        if any(cells := [_words(shape, getattr(spec, name)) for spec in specs])
    }
    return Table(list(columns), [list(row) for row in zip(*columns.values(), strict=True)])


def _words(shape: Shape, value: Any) -> str:
    match value:
        case None:
            return ""
        case bool():
            return "Yes" if value else "No"
        case float():
            return f"{value:.10g}" if shape.size == 1 else written(value, shape, marks=False)
        case tuple():
            return ", ".join(_words(shape.item or shape, each) for each in value)
    return shape.options.get(value, str(value))
