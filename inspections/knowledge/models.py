from typing import Any, ClassVar

from django.db import models
from django.urls import reverse
from simple_history.models import HistoricalRecords

from bms.core.models import Versioned
from inspections.knowledge.entries import (
    UNIT_LABELS,
    CauseEntry,
    DefectEntry,
    Entry,
    MethodEntry,
    TechniqueEntry,
)
from inspections.specs.rating import TREATMENT_LABELS


class EntryRow(Versioned):
    """Other apps keep an entry's code, not a foreign key, since the owner may delete it.

    A row holds its own line of each matrix as JSON, so that one version covers the whole entry.
    """

    entry_type: ClassVar[type[Entry]]

    code = models.CharField(max_length=8, primary_key=True)
    name = models.CharField(max_length=200)
    description = models.TextField(blank=True)
    synonyms = models.JSONField(default=list)
    reviewed = models.BooleanField(default=False)
    history = HistoricalRecords(inherit=True)

    class Meta:
        abstract = True
        ordering = ("code",)

    def __str__(self) -> str:
        return f"{self.code} {self.name}"

    def get_absolute_url(self) -> str:
        return reverse("knowledge:entry", args=[self.code])

    @property
    def spec(self) -> Any:
        fields = self.entry_type.model_fields
        return self.entry_type.model_validate({name: getattr(self, name) for name in fields})


class DefectType(EntryRow):
    entry_type = DefectEntry

    treatment = models.CharField(max_length=12, choices=TREATMENT_LABELS, default="maintenance")
    causes = models.JSONField(default=dict)
    methods = models.JSONField(default=dict)
    techniques = models.JSONField(default=dict)


class Cause(EntryRow):
    entry_type = CauseEntry

    methods = models.JSONField(default=dict)


class Method(EntryRow):
    entry_type = MethodEntry


class Technique(EntryRow):
    entry_type = TechniqueEntry

    treatment = models.CharField(max_length=12, choices=TREATMENT_LABELS, default="maintenance")
    unit = models.CharField(max_length=4, choices=UNIT_LABELS, default="m2")
    unit_price = models.FloatField(default=0.0)
    price_is_placeholder = models.BooleanField(default=True)


class Baseline(models.Model):
    """The shipped entries as last installed, which tell the owner's edits from a release's.

    There is one row. Every change to the knowledge base locks it first.
    """

    id = models.PositiveSmallIntegerField(primary_key=True, default=1)
    digest = models.CharField(max_length=64)
    entries = models.JSONField(default=list)

    def __str__(self) -> str:
        return self.digest


MODELS: dict[str, type[EntryRow]] = {
    model.entry_type.kind: model for model in (DefectType, Cause, Method, Technique)
}
