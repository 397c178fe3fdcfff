from functools import cached_property
from typing import Self

from django.db import models
from django.db.models import Exists, OuterRef, Subquery, Sum
from django.urls import reverse
from django.utils import timezone
from simple_history.models import HistoricalRecords

from bms.bridges.models import Bridge, Work
from bms.bridges.verdicts import status_of
from bms.core.models import User, Versioned
from reliability.models import Assessment
from repair.advice import advice_under
from repair.planning.prices import Technique
from repair.planning.results import Advice, RepairPlanning


class OwnTechnique(Versioned):
    """A technique that the owner has added or changed. The others are as shipped."""

    code = models.CharField(max_length=40, unique=True)
    data = models.JSONField()
    history = HistoricalRecords()

    def __str__(self) -> str:
        return self.code

    @property
    def spec(self) -> Technique:
        return Technique.model_validate(self.data)


class RepairPlanQuerySet(models.QuerySet["RepairPlan"]):
    def newest(self) -> Self:
        """The last one of each bridge."""
        later = RepairPlan.objects.filter(bridge=OuterRef("bridge"), pk__gt=OuterRef("pk"))
        return self.filter(~Exists(later))


class RepairPlan(models.Model):
    """The ranked options for one assessment, with all that is needed to compute them again."""

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="repair_plans")
    assessment = models.ForeignKey(Assessment, models.PROTECT, related_name="repair_plans")
    planned_on = models.DateField()
    program_version = models.CharField(max_length=40)
    prices = models.JSONField()
    prices_fingerprint = models.CharField(max_length=64)
    defects = models.JSONField(help_text="The codes of the open defects.")
    related = models.JSONField(help_text="The codes of the techniques related to them.")
    commitment = models.JSONField(null=True, blank=True)
    result = models.JSONField()
    created_at = models.DateTimeField(default=timezone.now)
    created_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")

    objects = RepairPlanQuerySet.as_manager()

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return f"Repair plan of {self.planned_on}"

    def get_absolute_url(self) -> str:
        return reverse("repair:plan", args=[self.bridge_id, self.pk])

    @cached_property
    def planning(self) -> RepairPlanning:
        return RepairPlanning.model_validate(self.result)

    @property
    def verdict_status(self) -> str:
        """Its bridge's today. A plan from an earlier assessment is at best unconfirmed."""
        status = status_of(self.bridge.verdict_class)
        is_current = self.bridge.verdict.get("assessment") == self.assessment_id
        return status if is_current or status == "act" else "unconfirmed"

    @property
    def advice(self) -> Advice:
        """What to show of `repair_plan`: it reassures only if the verdict does."""
        return advice_under(self.verdict_status, self.planning.repair_plan)


class Adoption(models.Model):
    """An engineer's choice of one option. It stands until it is withdrawn or replaced."""

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="adoptions")
    plan = models.ForeignKey(RepairPlan, models.PROTECT, related_name="adoptions")
    option = models.CharField(max_length=80, help_text="The option's key in the plan.")
    name = models.TextField()
    recommended = models.BooleanField()
    reason = models.TextField(blank=True)
    ended_at = models.DateTimeField(null=True, blank=True)
    created_at = models.DateTimeField(default=timezone.now)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    history = HistoricalRecords()

    class Meta:
        ordering = ("-pk",)
        verbose_name = "adopted plan"
        constraints = (
            models.UniqueConstraint(
                "bridge", condition=models.Q(ended_at=None), name="one_adoption"
            ),
        )

    def __str__(self) -> str:
        return self.name


class PlannedWorkQuerySet(models.QuerySet["PlannedWork"]):
    def open(self) -> Self:
        return self.filter(work=None, adoption__ended_at=None)

    def with_job_price(self) -> Self:
        """Techniques that share a visit are one job, and each estimate is a share of its price."""
        job = PlannedWork.objects.filter(adoption=OuterRef("adoption"), year=OuterRef("year"))
        total = job.order_by().values("year").annotate(total=Sum("estimate")).values("total")
        return self.annotate(job_price=Subquery(total))


class PlannedWork(models.Model):
    """One technique in one year of an adopted plan."""

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="planned_works")
    adoption = models.ForeignKey(Adoption, models.PROTECT, related_name="planned_works")
    technique = models.CharField(max_length=40)
    name = models.CharField(max_length=80)
    parts = models.JSONField()
    faces = models.JSONField(default=list, blank=True, help_text="None means all.")
    extent = models.FloatField(null=True, blank=True, help_text="The area to treat, in m².")
    year = models.IntegerField(help_text="To be finished by this year's end.")
    estimate = models.FloatField(help_text="What the owner pays, in the plan's prices.")
    work = models.OneToOneField(
        Work, models.SET_NULL, null=True, blank=True, related_name="planned"
    )

    objects = PlannedWorkQuerySet.as_manager()

    class Meta:
        ordering = ("year", "pk")

    def __str__(self) -> str:
        return f"{self.name} in {self.year}"

    @property
    def status(self) -> str:
        if self.work_id:
            return "done"
        if self.adoption.ended_at:
            return "cancelled"
        return "overdue" if self.year < timezone.localdate().year else "planned"
