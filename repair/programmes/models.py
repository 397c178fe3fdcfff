from functools import cached_property
from typing import Self

from django.db import models
from django.urls import reverse

from bms.core.models import Job, User, Versioned
from repair.planning.scenario import ProgrammeResult, Scenario


class ProgrammeQuerySet(models.QuerySet["Programme"]):
    def visible_to(self, user: User) -> Self:
        """A programme names its bridges, so only those who see all of them see it."""
        return self.filter(**user.scope)


class Programme(Versioned):
    """A saved scenario, and the result of its last run."""

    data = models.JSONField()
    organisation = models.CharField(max_length=200, blank=True)
    district = models.CharField(max_length=200, blank=True)
    result = models.JSONField(null=True, blank=True)
    computed_at = models.DateTimeField(null=True, blank=True)
    job = models.ForeignKey(Job, models.SET_NULL, null=True, blank=True, related_name="+")
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    objects = ProgrammeQuerySet.as_manager()

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return self.data["name"]

    def get_absolute_url(self) -> str:
        return reverse("programmes:detail", args=[self.pk])

    @property
    def spec(self) -> Scenario:
        return Scenario.model_validate(self.data)

    @property
    def scope(self) -> dict[str, str]:
        """That of the user who made it."""
        return User(organisation=self.organisation, district=self.district).scope

    @cached_property
    def outcome(self) -> ProgrammeResult | None:
        return ProgrammeResult.model_validate(self.result) if self.result else None
