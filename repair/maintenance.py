"""The costed list of maintenance and small repairs (BRIDGE2(M) of Thoft-Christensen 1997a)."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from django.db.models import Q, QuerySet

from bms.bridges.models import visible
from bms.core.models import User
from inspections.knowledge.catalogue import Catalogue
from inspections.knowledge.entries import TechniqueEntry
from inspections.knowledge.likelihood import ANY_BRIDGE, NARROWEST, Setting, misfit
from inspections.knowledge.services import current_catalogue
from inspections.knowledge.setting import setting_of
from inspections.models import Item
from inspections.specs.inspection import FindingSpec


@dataclass(frozen=True)
class Remedy:
    technique: TechniqueEntry
    correlation: str
    cost: float | None  # None where the defect's extent is not known in the technique's unit


@dataclass(frozen=True)
class MaintenanceLine:
    item: Item
    finding: FindingSpec
    remedies: list[Remedy]  # best first

    @property
    def remedy(self) -> Remedy | None:
        return next(iter(self.remedies), None)

    @property
    def cost(self) -> float | None:
        return self.remedies[0].cost if self.remedies else None


@dataclass
class Totals:
    items: int = 0
    cost: float = 0.0
    unpriced: int = 0
    late: int = 0
    placeholder_prices: bool = False


def maintenance_items(user: User, *, archived: bool = False) -> QuerySet[Item]:
    """The critical first, then by points."""
    items = Item.objects.open().described().filter(visible(user, archived=archived))
    return items.filter(Q(treatment="maintenance")).select_related("bridge")


def costed(items: Iterable[Item]) -> Iterator[MaintenanceLine]:
    catalogue = None
    for item in items:
        catalogue = catalogue or current_catalogue()
        finding = item.finding
        techniques = catalogue.techniques_for(finding.defect, "maintenance")
        # Most remedies suit any bridge, and then its cross-sections need not be read.
        depends = any(misfit(each.code, NARROWEST, [finding.defect]) for each in techniques)
        setting = setting_of(item.bridge) if depends else ANY_BRIDGE
        yield MaintenanceLine(item, finding, _remedies(finding, catalogue, setting))


def totals_of(lines: Iterable[MaintenanceLine]) -> Totals:
    totals = Totals()
    for line in lines:
        totals.items += 1
        totals.late += line.item.is_late
        if line.cost is None:
            totals.unpriced += 1
        else:
            totals.cost += line.cost
            totals.placeholder_prices |= line.remedies[0].technique.price_is_placeholder
    return totals


def _remedies(finding: FindingSpec, catalogue: Catalogue, setting: Setting) -> list[Remedy]:
    """Those that fit the bridge. High correlation first, then the cheapest that can be priced."""
    remedies = []
    for technique in catalogue.techniques_for(finding.defect, "maintenance"):
        if misfit(technique.code, setting, [finding.defect]):
            continue
        priced = finding.extent is not None and finding.extent_unit == technique.unit
        cost = (finding.extent or 0) * technique.unit_price if priced else None
        correlation = catalogue.defects[finding.defect].techniques[technique.code]
        remedies.append(Remedy(technique, correlation, cost))
    return sorted(
        remedies, key=lambda each: (each.correlation != "high", each.cost is None, each.cost or 0)
    )
