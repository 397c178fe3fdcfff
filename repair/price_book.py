"""The prices and techniques in force: the shipped ones, with the owner's edits over them."""

import hashlib
from dataclasses import dataclass

from django.db import transaction

from bms.bridges.specs.effects import RepairEffect
from bms.core.models import Conflict, StaleVersion
from bms.core.owner_settings import CURRENCY, OwnerSetting
from bms.core.spec import refuse
from inspections.knowledge.services import current_catalogue
from repair.models import OwnTechnique
from repair.planning.prices import PriceBook, Rates, Technique, shipped_prices

RATES = OwnerSetting(
    "repair_rates",
    Rates,
    "Rates",
    "They hold for every bridge. Repair plans made with other rates are marked as out of date.",
)


@dataclass(frozen=True)
class ListedTechnique:
    spec: Technique
    version: int  # 0 while it is as shipped
    shipped: bool


def listed_techniques() -> dict[str, ListedTechnique]:
    listed = {each.code: ListedTechnique(each, 0, True) for each in shipped_prices().techniques}
    for row in OwnTechnique.objects.order_by("pk"):
        listed[row.code] = ListedTechnique(row.spec, row.version, row.code in listed)
    return listed


def current_prices() -> PriceBook:
    techniques = tuple(each.spec for each in listed_techniques().values())
    return PriceBook(currency=CURRENCY.read().code, rates=RATES.read(), techniques=techniques)


def fingerprint(prices: PriceBook) -> str:
    return hashlib.sha256(prices.model_dump_json().encode()).hexdigest()


def effect_of(code: str) -> RepairEffect | None:
    """No change for a technique that only the knowledge base has; None for an unknown code."""
    if listed := listed_techniques().get(code):
        return listed.spec.effect
    return RepairEffect() if code in current_catalogue().techniques else None


def technique_names() -> dict[str, str]:
    """Every technique that work can be recorded with, those that change the model first."""
    names = {code: each.spec.name for code, each in listed_techniques().items()}
    known = current_catalogue().techniques
    return names | {code: each.name for code, each in known.items() if code not in names}


@transaction.atomic
def add_technique(spec: Technique) -> None:
    values = {"data": spec.model_dump(mode="json")}
    if (
        spec.code in listed_techniques()
        or not OwnTechnique.objects.get_or_create(code=spec.code, defaults=values)[1]
    ):
        refuse("code", "Another technique has this code.")


@transaction.atomic
def change_technique(code: str, spec: Technique, version: int | None = None) -> None:
    if spec.code != code:
        refuse("code", "The code cannot change: plans and works refer to it.")
    data = spec.model_dump(mode="json")
    row, created = OwnTechnique.objects.get_or_create(code=code, defaults={"data": data})
    if created and version:
        raise StaleVersion(0)
    if not created:
        row.claim(version)
        row.data = data
        row.save()


@transaction.atomic
def reset_technique(code: str, version: int | None = None) -> None:
    """A shipped technique goes back to its placeholders; one of the owner's is removed."""
    row = OwnTechnique.objects.filter(code=code).first()
    if row is None:
        raise Conflict("The technique is as shipped. To keep it out of plans, edit it.")
    row.claim(version)
    row.delete()
