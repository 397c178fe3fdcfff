"""Choices that the owner makes for the whole site, each kept as one spec."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, Generic, Literal, TypeVar

from django.db import transaction
from django.db.models.signals import pre_save
from django.dispatch import receiver
from pydantic import StringConstraints

from bms.core.models import Role, Setting, StaleVersion, User
from bms.core.signals import setting_saved
from bms.core.spec import Spec, entry

S = TypeVar("S", bound=Spec)


@dataclass(frozen=True)
class OwnerSetting(Generic[S]):
    """`spec()` gives the shipped default. `role` may edit it, unless limited to some bridges."""

    key: str
    spec: type[S]
    title: str
    introduction: str = ""
    role: Role = Role.ENGINEER
    validate: Callable[[S], None] | None = None  # Refuses a value that stored data contradicts.

    def read(self) -> S:
        return self.read_with_version()[0]

    def read_with_version(self) -> tuple[S, int]:
        row = Setting.objects.filter(key=self.key).first()
        return (self.spec.model_validate(row.value), row.version) if row else (self.spec(), 0)

    @transaction.atomic
    def write(self, value: S, version: int | None = None) -> int:
        stored = value.model_dump(mode="json")
        row, created = Setting.objects.get_or_create(key=self.key, defaults={"value": stored})
        if created and version:
            raise StaleVersion(0)
        if not created:
            row.claim(version)
            row.value = stored
            row.save()
        if self.validate:
            self.validate(value)
        setting_saved.send(Setting, key=self.key)
        return row.version


class Currency(Spec):
    code: Annotated[str, StringConstraints(pattern=r"^[A-Z]{3}$")] = entry(
        "Currency", "EUR", hint="Three capital letters, such as EUR, GBP or USD."
    )


CURRENCY = OwnerSetting(
    "currency",
    Currency,
    "Currency",
    "All amounts are in this currency. Changing it converts nothing.",
    Role.ADMIN,
)


class Units(Spec):
    system: Literal["metric", "us"] = entry(
        "Units",
        "metric",
        labels={"metric": "Metric", "us": "US customary"},
        hint="US customary has feet, inches, kip and ksi, bar sizes and cylinder strengths.",
    )


UNITS = OwnerSetting(
    "units",
    Units,
    "Units",
    "Forms, results and reports use these for everyone who has not chosen their own under "
    "Account. Changing them alters no stored value.",
    Role.ADMIN,
)


@receiver(pre_save, sender=User)
def _start_with_the_sites_units(instance: User, **_: Any) -> None:
    if not instance.units:
        instance.units, instance.own_units = UNITS.read().system, False


@receiver(setting_saved)
def _pass_on_the_sites_units(key: str, **_: Any) -> None:
    if key == UNITS.key:
        User.objects.filter(own_units=False).update(units=UNITS.read().system)
