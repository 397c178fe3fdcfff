from typing import Any, Self

from django.db import models
from django.db.models import OuterRef, Q, Subquery, Value
from django.db.models.functions import Coalesce, NullIf
from django.urls import reverse
from django.utils import timezone
from simple_history.models import HistoricalRecords

from bms.bridges.models import Bridge
from bms.core.models import User, Versioned
from inspections.knowledge.models import DefectType
from inspections.specs.inspection import COMPONENTS, KIND_LABELS, FindingSpec, InspectionSpec
from inspections.specs.rating import Priority, priority_of


class Status(models.TextChoices):
    DRAFT = "draft"
    SUBMITTED = "submitted"
    APPROVED = "approved"
    SUPERSEDED = "superseded"
    WITHDRAWN = "withdrawn"


UNAPPROVED = (Status.DRAFT, Status.SUBMITTED)


class Inspection(Versioned):
    """One revision of an inspection's report.

    Inventories add these by the hundred thousand, so every index but one is partial.
    """

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="inspections", db_index=False)
    date = models.DateField()
    kind = models.CharField(
        max_length=10, choices=KIND_LABELS, default="current", db_default="current"
    )
    status = models.CharField(max_length=10, choices=Status, default=Status.DRAFT)
    source = models.CharField(
        max_length=80,
        blank=True,
        default="",
        db_default="",
        help_text="The inventory that it came from; empty for our own.",
    )
    deck = models.SmallIntegerField(null=True, blank=True)
    superstructure = models.SmallIntegerField(null=True, blank=True)
    substructure = models.SmallIntegerField(null=True, blank=True)
    culvert = models.SmallIntegerField(null=True, blank=True)
    condition_rating = models.SmallIntegerField(null=True, blank=True, help_text="The lowest.")
    details = models.JSONField(default=dict, db_default={}, blank=True)

    revision = models.PositiveSmallIntegerField(default=1, db_default=1)
    replaces = models.ForeignKey(
        "self", models.PROTECT, null=True, blank=True, related_name="corrections", db_index=False
    )
    reason = models.TextField(
        blank=True, default="", db_default="", help_text="Why this revision was made."
    )
    remark = models.TextField(
        blank=True, default="", db_default="", help_text="Why it was returned or withdrawn."
    )
    author = models.ForeignKey(
        User, models.PROTECT, null=True, blank=True, related_name="+", db_index=False
    )
    approver = models.ForeignKey(
        User, models.PROTECT, null=True, blank=True, related_name="+", db_index=False
    )
    approved_at = models.DateTimeField(null=True, blank=True)
    client_id = models.UUIDField(null=True, blank=True, help_text="Makes sending twice harmless.")
    received_digest = models.CharField(max_length=64, blank=True, default="", db_default="")

    history = HistoricalRecords(excluded_fields=["client_id", "received_digest"])

    class Meta:
        indexes = (
            models.Index(fields=["bridge", "date"]),
            models.Index(
                fields=["status"], condition=Q(approved_at=None, source=""), name="inspection_open"
            ),
        )
        constraints = (
            models.UniqueConstraint(
                fields=["bridge", "source", "date"],
                condition=~Q(source="") & Q(revision=1),
                name="inspection_imported_once",
            ),
            models.UniqueConstraint(
                fields=["replaces"],
                condition=Q(replaces__isnull=False),
                name="inspection_corrected_once",
            ),
            models.UniqueConstraint(
                fields=["client_id"],
                condition=Q(client_id__isnull=False),
                name="inspection_received_once",
            ),
        )

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {self.date.day} {self.date:%b %Y}"

    def get_absolute_url(self) -> str:
        return reverse("inspections:detail", args=[self.pk])

    @property
    def spec(self) -> InspectionSpec:
        ratings = {component: getattr(self, component) for component in COMPONENTS}
        if all(rating is None for rating in ratings.values()):
            ratings["overall"] = self.condition_rating
        columns = {"date": self.date, "kind": self.kind, "ratings": ratings}
        return InspectionSpec.model_validate(self.details | columns)

    @staticmethod
    def columns_of(spec: InspectionSpec) -> dict[str, Any]:
        return {component: getattr(spec.ratings, component) for component in COMPONENTS} | {
            "date": spec.date,
            "kind": spec.kind,
            "condition_rating": spec.ratings.lowest,
            "details": spec.model_dump(mode="json", exclude={"date", "kind", "ratings"}),
        }

    @property
    def is_locked(self) -> bool:
        return self.status not in UNAPPROVED


def awaiting_approval() -> "models.QuerySet[Inspection]":
    """Drafts and submitted reports, in the words that let the database use their index."""
    return Inspection.objects.filter(approved_at=None, source="", status__in=UNAPPROVED)


class Photo(models.Model):
    """Revisions of a report have their own rows, which share the files."""

    inspection = models.ForeignKey(Inspection, models.CASCADE, related_name="photos")
    finding = models.CharField(
        max_length=40, blank=True, help_text="The defect's key; empty for a general view."
    )
    caption = models.CharField(max_length=200, blank=True)
    image = models.FileField(upload_to="photos/%Y/%m", db_index=True)
    thumbnail = models.FileField(upload_to="photos/%Y/%m")
    width = models.PositiveIntegerField()
    height = models.PositiveIntegerField()
    marks = models.JSONField(default=list, db_default=[], blank=True)
    client_id = models.UUIDField(null=True, blank=True, help_text="Makes sending twice harmless.")

    class Meta:
        ordering = ("pk",)
        constraints = (models.UniqueConstraint("inspection", "client_id", name="photo_once"),)

    def __str__(self) -> str:
        return self.caption or f"Photo {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("inspections:photo", args=[self.pk])


class Closure(models.Model):
    """A defect closed in the office, between inspections."""

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="closures")
    key = models.CharField(max_length=40)
    title = models.CharField(max_length=300)
    date = models.DateField()
    note = models.TextField(blank=True)
    user = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    history = HistoricalRecords()

    class Meta:
        verbose_name = "closing of a defect"
        constraints = (models.UniqueConstraint("bridge", "key", name="closure_once"),)

    def __str__(self) -> str:
        return self.title


class ItemQuerySet(models.QuerySet["Item"]):
    def open(self) -> Self:
        """Open defects of approved reports."""
        return self.filter(closed_on=None, provisional=False)

    def critical(self) -> Self:
        """Open critical findings. These do not wait for their report to be approved."""
        return self.filter(closed_on=None, critical=True)

    def described(self) -> Self:
        """Adds `name` and `treatment`, which follow the knowledge base as it is edited."""
        entry = DefectType.objects.filter(code=OuterRef("defect")).order_by()
        text = models.CharField()
        return self.annotate(
            name=Coalesce(Subquery(entry.values("name")), Value(""), output_field=text),
            treatment=Coalesce(
                NullIf("fixed_treatment", Value("")),
                Subquery(entry.values("treatment")),
                Value("structural"),
                output_field=text,
            ),
        )


class Item(models.Model):
    """A defect followed across inspections. It is derived from them and from the closures."""

    name: str
    treatment: str

    bridge = models.ForeignKey(Bridge, models.CASCADE, related_name="items")
    key = models.CharField(max_length=40)
    provisional = models.BooleanField(help_text="A critical finding of an unapproved report.")
    inspection = models.ForeignKey(
        Inspection, models.CASCADE, related_name="items", help_text="The last that saw it."
    )
    data = models.JSONField()
    defect = models.CharField(max_length=80)
    points = models.PositiveSmallIntegerField()
    fixed_treatment = models.CharField(
        max_length=12, blank=True, help_text="Empty where the defect's usual one applies."
    )
    critical = models.BooleanField()
    first_seen = models.DateField()
    last_seen = models.DateField()
    repeats = models.PositiveSmallIntegerField(help_text="Inspections that have seen it again.")
    act_by = models.DateField(null=True, blank=True)
    closed_on = models.DateField(null=True, blank=True)

    objects = ItemQuerySet.as_manager()

    class Meta:
        ordering = ("-critical", "-points", "first_seen", "pk")
        indexes = (models.Index(fields=["critical", "closed_on"]),)
        constraints = (models.UniqueConstraint("bridge", "key", "provisional", name="item_once"),)

    def __str__(self) -> str:
        return f"{self.defect} {self.place}".strip()

    def get_absolute_url(self) -> str:
        return reverse("inspections:item", args=[self.pk])

    @property
    def finding(self) -> FindingSpec:
        return FindingSpec.model_validate(self.data)

    @property
    def place(self) -> str:
        return self.finding.place

    @property
    def priority(self) -> Priority:
        """A defect stays critical even where a later report rates it lower."""
        return priority_of(self.points, self.critical)

    @property
    def age_days(self) -> int:
        return max(((self.closed_on or timezone.localdate()) - self.first_seen).days, 0)

    @property
    def is_late(self) -> bool:
        return not self.closed_on and bool(self.act_by and self.act_by < timezone.localdate())


class FormerItem(models.Model):
    """The id of an item that was merged into another, or that no report holds for now."""

    id = models.BigIntegerField(primary_key=True)
    bridge = models.ForeignKey(Bridge, models.CASCADE, related_name="former_items")
    key = models.CharField(max_length=40)

    def __str__(self) -> str:
        return self.key
