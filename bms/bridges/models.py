from collections.abc import Callable
from copy import copy
from typing import Any, ClassVar, Self, get_args

from django.db import models
from django.db.models import Case, F, Q, Value, When
from django.db.models.functions import Coalesce, Concat, Upper
from django.urls import reverse
from simple_history.models import HistoricalRecords

from bms.bridges.specs.appraisal import APPRAISAL_FIELDS, Appraisal, ScourClass, scour_class
from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.conditions import CONDITIONS, condition_of
from bms.bridges.specs.general import CONCRETE_MATERIALS, Design, Material, Site, Traffic
from bms.bridges.specs.kinds import SectionSpec
from bms.bridges.specs.works import WorkSpec
from bms.bridges.verdicts import ALARMING, CLASSES, REASSURING, VerdictClass
from bms.core.api.serializers import adapter_for
from bms.core.forms.shapes import readable
from bms.core.models import User, Versioned
from bms.core.spec import Spec

# Inventory data has columns, to be searched and imported in bulk. The rest is in `engineering`.
COLUMN_GROUPS: dict[str, type[Spec]] = {"site": Site, "design": Design, "traffic": Traffic}
_IDENTITY = ("reference", "name", "notes", "example")

NEAR_TARGET = 0.5
# Each class of verdict has the ranks within half a band of its own number.
_BAND = 1000.0
_RANKS = {name: _BAND * place for place, name in enumerate(CLASSES)}
_GAP = Value(" ")

# Written by higher apps with `update()`. They follow from other records, so have no history.
_STANDING = (
    "condition_rating",
    "condition_date",
    "screening_risk",
    "screening_beta",
    "reliability_index",
    "reliability_margin",
    "below_target_year",
    "reliability_out_of_date",
    "verdict_class",
    "verdict_data",
    "has_critical_finding",
)


def _text(length: int = 200, **options: Any) -> "models.CharField[str, str]":
    return models.CharField(max_length=length, blank=True, default="", db_default="", **options)


class BridgeQuerySet(models.QuerySet["Bridge"]):
    def visible_to(self, user: User, *, archived: bool = False) -> Self:
        """The bridges in the user's organisation and district; `archived` includes those too."""
        bridges = self.filter(**user.scope)
        return bridges if archived else bridges.filter(archived=False)

    def listed(self, user: User, archived: bool) -> Self:
        """Either the archived ones or the others."""
        return self.filter(**user.scope, archived=archived)

    def worst_first(self) -> Self:
        return self.order_by("rank", "pk")

    def with_verdict(self, first: str, last: str | None = None) -> Self:
        """Those of one class of verdict, or of a run of classes. It goes by the index on `rank`."""
        ends = _RANKS[first] - _BAND / 2, _RANKS[last or first] + _BAND / 2
        return self.filter(rank__range=ends)

    def awaiting_assessment(self) -> Self:
        return self.filter(
            Q(reliability_margin=None) | Q(reliability_margin__gt=0, verdict_class__in=ALARMING)
        )

    def in_condition(self, condition: str) -> Self:
        return self.filter(condition_rating__range=CONDITIONS[condition])


def visible(user: User, through: str = "bridge", *, archived: bool = False) -> Q:
    """`visible_to` as a filter for rows that belong to a bridge."""
    limits: dict[str, Any] = user.scope | ({} if archived else {"archived": False})
    return Q(**{f"{through}__{field}": value for field, value in limits.items()})


class Bridge(Versioned):
    source = _text(80, help_text="The inventory or system that numbered it; empty for our own.")
    reference = models.CharField(max_length=80)
    name = _text()
    notes = models.TextField(blank=True, default="", db_default="")
    example = models.BooleanField(default=False, db_default=False)
    archived = models.BooleanField(default=False, db_default=False)

    organisation = _text()
    district = _text()
    road = _text()
    crosses = _text()
    latitude = models.FloatField(null=True, blank=True)
    longitude = models.FloatField(null=True, blank=True)

    built = models.IntegerField(null=True, blank=True)
    life = models.IntegerField(default=100, db_default=100)
    material = models.CharField(
        max_length=24,
        choices=[(name, readable(name)) for name in get_args(Material)],
        default="reinforced_concrete",
    )
    structure_type = _text()
    spans = models.IntegerField(null=True, blank=True)
    length = models.FloatField(null=True, blank=True)
    width = models.FloatField(null=True, blank=True)
    design_load = _text()

    daily_traffic = models.IntegerField(null=True, blank=True)
    traffic_year = models.IntegerField(null=True, blank=True)
    traffic_growth = models.FloatField(default=0.0, db_default=0.0)
    truck_share = models.FloatField(null=True, blank=True)
    lanes = models.IntegerField(default=2, db_default=2)
    detour = models.FloatField(null=True, blank=True)

    engineering = models.JSONField(default=dict, db_default={}, blank=True)

    load_rating = models.FloatField(null=True, blank=True, help_text="Operating rating, tonnes.")
    max_span = models.FloatField(null=True, blank=True)
    deck_area = models.FloatField(null=True, blank=True)
    reconstructed = models.IntegerField(null=True, blank=True)
    inspection_interval = models.IntegerField(null=True, blank=True, help_text="Months.")
    inspection_regime = _text(40, help_text="A regime's code; empty for the site's default.")
    scour_critical = models.BooleanField(default=False, db_default=False)
    closed = models.BooleanField(default=False, db_default=False)
    posted = models.BooleanField(default=False, db_default=False)
    # These are described in `specs.appraisal`.
    inventory_factor = models.FloatField(null=True, blank=True)
    permit_loads = _text(1)
    scour_vulnerability = _text(5)
    scour_code = _text(1)
    scour_plan = models.BooleanField(default=False, db_default=False)
    scour_rating = models.SmallIntegerField(null=True, blank=True)
    channel_rating = models.SmallIntegerField(null=True, blank=True)
    channel_protection_rating = models.SmallIntegerField(null=True, blank=True)
    overtopping = models.SmallIntegerField(null=True, blank=True)
    underwater_months = models.SmallIntegerField(null=True, blank=True)
    underwater_date = models.DateField(null=True, blank=True)
    underwater_rating = models.SmallIntegerField(null=True, blank=True)
    nstm_months = models.SmallIntegerField(null=True, blank=True)
    nstm_date = models.DateField(null=True, blank=True)
    nstm_rating = models.SmallIntegerField(null=True, blank=True)
    special_months = models.SmallIntegerField(null=True, blank=True)
    special_date = models.DateField(null=True, blank=True)
    fatigue_details = _text(1)
    clearance = models.FloatField(null=True, blank=True)
    span_codes = _text()
    inventory_year = models.IntegerField(null=True, blank=True)
    edited_fields = models.JSONField(
        default=list, db_default=[], blank=True, help_text="Columns that imports must leave alone."
    )

    condition_rating = models.SmallIntegerField(null=True, blank=True)
    condition_date = models.DateField(null=True, blank=True)
    screening_risk = models.FloatField(null=True, blank=True)
    screening_beta = models.FloatField(null=True, blank=True)
    reliability_index = models.FloatField(null=True, blank=True)
    reliability_margin = models.FloatField(null=True, blank=True, help_text="Index less target.")
    below_target_year = models.IntegerField(null=True, blank=True)
    reliability_out_of_date = models.BooleanField(default=False, db_default=False)
    verdict_class = models.CharField(
        max_length=12, default="not_assessed", db_default="not_assessed"
    )
    verdict_data = models.JSONField(
        null=True, blank=True, help_text="None where the inventory's columns are all that is known."
    )
    has_critical_finding = models.BooleanField(default=False, db_default=False)
    # Danger first, by verdict. Within one: critical findings, then those below or near their
    # target, then by screening risk or else by rating.
    rank = models.GeneratedField(
        expression=Case(
            *(When(verdict_class=name, then=Value(rank)) for name, rank in _RANKS.items()),
            output_field=models.FloatField(),
        )
        + Case(
            When(has_critical_finding=True, then=Coalesce("condition_rating", 10) - 300.0),
            When(
                Q(reliability_margin__lt=NEAR_TARGET) | Q(verdict_class__in=REASSURING),
                then=Coalesce("reliability_margin", 0.0) - 100.0,
            ),
            When(screening_risk__gte=0.0, then=1.0 / (1.0 + F("screening_risk"))),
            When(condition_rating__isnull=False, then=F("condition_rating") + 2.0),
            default=Value(50.0),
            output_field=models.FloatField(),
        ),
        output_field=models.FloatField(),
        db_persist=True,
    )

    search_text = models.GeneratedField(
        expression=Upper(Concat("reference", _GAP, "name", _GAP, "road", _GAP, "crosses")),
        output_field=models.TextField(),
        db_persist=True,
    )

    history = HistoricalRecords(
        excluded_fields=[*_STANDING, "rank", "search_text", "edited_fields"]
    )
    objects = BridgeQuerySet.as_manager()
    # Set by the app that decides verdicts.
    verdict_from_inventory: ClassVar[Callable[["Bridge"], dict[str, Any]]]

    class Meta:
        constraints = (
            models.UniqueConstraint("reference", "source", "organisation", name="bridge_number"),
        )
        indexes = (
            models.Index(fields=["rank", "id"]),
            models.Index(fields=["updated_at"]),
            models.Index(fields=["latitude", "longitude"]),
            models.Index(fields=["id"], condition=Q(example=True), name="example_bridges"),
        )

    def __str__(self) -> str:
        return f"{self.reference} {self.name}".strip()

    def get_absolute_url(self) -> str:
        return reverse("bridge", args=[self.pk])

    def claim(self, expected: int | None = None) -> None:
        # Imports write no history. Record the state they left, or it would pass for this change.
        recorded = self.history.values_list("version", flat=True).first()
        if recorded != self.version:
            imported = copy(self)
            imported._history_user = None  # type: ignore[attr-defined]
            Bridge.history.bulk_history_create(
                [imported], update=recorded is not None, default_date=self.updated_at
            )
        super().claim(expected)

    @property
    def spec(self) -> BridgeSpec:
        groups = {
            group: {name: getattr(self, name) for name in spec.model_fields}
            for group, spec in COLUMN_GROUPS.items()
        }
        identity = {name: getattr(self, name) for name in _IDENTITY}
        return BridgeSpec.model_validate(self.engineering | identity | groups)

    @staticmethod
    def columns_of(spec: BridgeSpec) -> dict[str, Any]:
        rest = spec.model_dump(mode="json")
        columns = {name: rest.pop(name) for name in _IDENTITY}
        for group in COLUMN_GROUPS:
            columns |= rest.pop(group)
        return columns | {"engineering": rest}

    @property
    def appraisal(self) -> Appraisal:
        """Not validated: what an import has stored must always open."""
        return Appraisal.model_construct(**{name: getattr(self, name) for name in APPRAISAL_FIELDS})

    @property
    def scour(self) -> ScourClass:
        return scour_class(self.scour_vulnerability, self.scour_code, self.scour_critical)

    @property
    def condition(self) -> str | None:
        rating = self.condition_rating
        if rating is None:
            return None
        return condition_of(rating)

    @property
    def verdict(self) -> dict[str, Any]:
        return self.verdict_data or Bridge.verdict_from_inventory(self)

    @property
    def verdict_look(self) -> VerdictClass:
        return CLASSES[self.verdict_class]

    @property
    def is_reassuring(self) -> bool:
        """Only then may a page be green, or say that no repair or assessment is needed."""
        return self.verdict_class in REASSURING

    @property
    def awaits_assessment(self) -> bool:
        """It has no index, or one above the target that other knowledge puts in doubt."""
        margin = self.reliability_margin
        return margin is None or (margin > 0 and self.verdict_class in ALARMING)

    @property
    def is_concrete(self) -> bool:
        return self.material in CONCRETE_MATERIALS

    def section_specs(self) -> list[SectionSpec]:
        return [section.spec for section in self.sections.all()]


class CrossSection(Versioned):
    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="sections")
    name = models.CharField(max_length=80)
    data = models.JSONField()
    history = HistoricalRecords()

    class Meta:
        ordering = ("pk",)
        constraints = (models.UniqueConstraint("bridge", "name", name="section_name"),)

    def __str__(self) -> str:
        return self.name

    @property
    def spec(self) -> SectionSpec:
        return adapter_for(SectionSpec).validate_python(self.data)

    @property
    def kind(self) -> str:
        return self.data["kind"]


class Work(Versioned):
    """A repair that has been carried out."""

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="works")
    date = models.DateField()
    data = models.JSONField()
    history = HistoricalRecords()

    class Meta:
        ordering = ("date", "pk")

    def __str__(self) -> str:
        return f"{self.data['technique']} on {self.date}"

    @property
    def spec(self) -> WorkSpec:
        return WorkSpec.model_validate(self.data)


class Removal(models.Model):
    """A record that was deleted in bulk, which leaves no history, and who could see it."""

    kind = models.CharField(max_length=40, help_text="The name of its model.")
    record_id = models.BigIntegerField()
    of_bridge = models.BigIntegerField()
    organisation = _text()
    district = _text()
    at = models.DateTimeField()

    class Meta:
        indexes = (models.Index(fields=["kind", "at"]),)

    def __str__(self) -> str:
        return f"{self.kind} {self.record_id}"


class Snapshot(models.Model):
    """A copy on disk of the columns that lists filter by. `bms.bridges.snapshot` explains it."""

    folder = models.CharField(max_length=32)
    ready = models.BooleanField(default=False)

    def __str__(self) -> str:
        return self.folder


class ChangedBridge(models.Model):
    """A trigger's note that a bridge was written since the snapshot."""

    bridge_id = models.BigIntegerField(null=True, help_text="None for too many to name.")
    seen_by = models.BigIntegerField(null=True, help_text="The snapshot that will hold it.")

    def __str__(self) -> str:
        return f"Bridge {self.bridge_id}"
