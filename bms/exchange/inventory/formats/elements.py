"""FHWA's element data: the quantity of each element of a bridge in each of four states."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import IO, NamedTuple
from xml.etree.ElementTree import ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from bms.core.tables import TableError, parse_number
from bms.core.tables.delimited import Record
from bms.exchange.inventory.formats.cells import trimmed
from bms.exchange.inventory.formats.entries import NBI, Rejected
from bms.exchange.inventory.formats.nbi import state_code

HEADER = ("STATE", "STRUCNUM", "EN", "EPN", "TOTALQTY", "CS1", "CS2", "CS3", "CS4")
MOST_ELEMENTS = 1_000_000

_STATE_WEIGHTS = (1, 2 / 3, 1 / 3, 0)
# The first number of each range, its name, and its weight in the bridge's index.
_GROUPS = (
    (1, "Deck or slab", 3),
    (100, "Superstructure", 4),
    (200, "Substructure", 3),
    (240, "Culvert", 4),
    (250, "Substructure", 3),
    (300, "Joint", 0.5),
    (310, "Bearing", 1),
    (320, "Approach slab", 0.5),
    (330, "Railing", 0.5),
    (340, "Other", 0),
    (510, "Wearing surface", 0),
    (515, "Protective coating or system", 0),
    (530, "Other", 0),
)


class Element(NamedTuple):
    number: int
    parent: int | None
    quantities: tuple[float, ...]  # in states 1 (good) to 4 (severe)

    @property
    def health(self) -> float:
        """From 100, all in state 1, to 0, all in state 4."""
        weighted = sum(w * q for w, q in zip(_STATE_WEIGHTS, self.quantities, strict=True))
        return 100 * weighted / sum(self.quantities)

    @property
    def group(self) -> str:
        return self._group[1]

    @property
    def weight(self) -> float:
        return self._group[2]

    @property
    def _group(self) -> tuple[int, str, float]:
        return max(group for group in _GROUPS if group[0] <= self.number)


@dataclass
class BridgeElements:
    source: str
    reference: str
    elements: list[Element] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    warnings: list[tuple[int, str]] = field(default_factory=list)

    def rejected(self, reason: str) -> Iterator[Rejected]:
        for line, (number, parent, quantities) in zip(self.lines, self.elements, strict=True):
            amounts = [f"{amount:.12g}" for amount in (sum(quantities), *quantities)]
            cells = [self.source[-2:], self.reference, str(number), str(parent or ""), *amounts]
            yield Rejected(line, cells, self.reference, reason)


def health_index(elements: Iterable[Element]) -> float | None:
    """The weighted mean health of the elements that carry load or serve traffic."""
    weighted = [(element.weight, element.health) for element in elements]
    total = sum(weight for weight, _ in weighted)
    return round(sum(weight * health for weight, health in weighted) / total, 1) if total else None


def element_rows(text: IO[str]) -> Iterator[Record]:
    """The cells of `HEADER` for each element. A row's line is the element's number in the file."""
    count, root = 0, None
    try:
        for event, node in iterparse(text, ("start", "end"), forbid_dtd=True):
            root = node if root is None else root
            if event == "end" and _name(node.tag) == "FHWAED":
                count += 1
                if count > MOST_ELEMENTS:
                    raise TableError(f"The file has over {MOST_ELEMENTS:,} elements. Split it.")
                values = {_name(child.tag): child.text or "" for child in node}
                yield count, [values.get(name, "") for name in HEADER]
                root.clear()
    except DefusedXmlException as error:
        raise TableError(
            "The XML declares a document type or entities, which are not read. Remove its DOCTYPE."
        ) from error
    except ParseError as error:
        raise TableError(f"The XML is damaged or cut short ({error}).") from error
    if not count:
        raise TableError("This XML is not FHWA element data: it has no FHWAED records.")


def _name(tag: str) -> str:
    return tag.rpartition("}")[2].upper()


def group_elements(rows: Iterable[Record]) -> tuple[list[BridgeElements], list[Rejected]]:
    bridges: dict[tuple[str, str], BridgeElements] = {}
    rejected = []
    for line, cells in rows:
        reference = trimmed(cells[1])
        try:
            state = state_code(cells[0])
            if not state or not reference:
                raise TableError("The state's code or the structure number is missing or unknown.")
            element, total = _element(cells)
        except TableError as error:
            rejected.append(Rejected(line, cells, reference, error.cause))
            continue
        bridge = bridges.setdefault((state, reference), BridgeElements(f"{NBI} {state}", reference))
        if any(element[:2] == other[:2] for other in bridge.elements):
            rejected.append(Rejected(line, cells, reference, "The bridge has this element twice."))
            continue
        bridge.elements.append(element)
        bridge.lines.append(line)
        if total is not None and abs(total - sum(element.quantities)) > 0.5:
            warning = f"The states of element {element.number} do not add up to {total:g}."
            bridge.warnings.append((line, f"{warning} Their sum was taken."))
    return list(bridges.values()), rejected


def _element(cells: list[str]) -> tuple[Element, float | None]:
    number, parent, total, *amounts = (parse_number(cell, ".") for cell in cells[2:9])
    if not number or number % 1 or not 1 <= number < 1e5 or not 0 <= (parent or 0) < 1e5:
        raise TableError("The element's number is missing or impossible.")
    quantities = tuple(amount or 0.0 for amount in amounts)
    if min(quantities) < 0 or not 0 < sum(quantities) < 1e10:
        raise TableError("The quantities are negative, too large or all zero.")
    return Element(int(number), int(parent) if parent else None, quantities), total
