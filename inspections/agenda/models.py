import datetime
from collections import Counter
from typing import Self

import numpy as np
from django.db import models
from django.db.models import Count, Q
from django.utils import timezone

from bms.bridges import snapshot
from bms.bridges.models import Bridge, visible
from bms.core.models import User
from inspections.specs.inspection import KIND_LABELS

DUE_SOON = datetime.timedelta(days=90)
STATUS_LABELS = {"overdue": "Overdue", "due": "Due", "later": "Later"}


def status_of(due: datetime.date, late_after: datetime.date, today: datetime.date) -> str:
    if late_after < today:
        return "overdue"
    return "due" if due <= today + DUE_SOON else "later"


def statuses() -> dict[str, Q]:
    """`status_of` today, as filters."""
    today = timezone.localdate()
    return {
        "overdue": Q(due__lt=today, late_after__lt=today),
        "due": Q(due__lte=today + DUE_SOON, late_after__gte=today),
        "later": Q(due__gt=today + DUE_SOON),
    }


class EntryQuerySet(models.QuerySet["Entry"]):
    def visible_to(self, user: User) -> Self:
        # Archived bridges have no entries, so most users need no join with the bridges.
        return self.filter(visible(user, archived=True))

    def with_status(self, status: str) -> Self:
        return self.filter(statuses()[status])

    def counts(self) -> dict[str, int]:
        parts = statuses()
        return snapshot.counts(self, {status: parts[status] for status in ("overdue", "due")})

    def per_day(self) -> Counter[datetime.date]:
        """How many are due on each day."""

        def in_table(table: snapshot.Table, chosen: np.ndarray) -> Counter[datetime.date]:
            days, counts = np.unique(table["due"][chosen], return_counts=True)
            dates = map(datetime.date.fromordinal, days.astype(int).tolist())
            return Counter(dict(zip(dates, counts.tolist(), strict=True)))

        held, rest = snapshot.split(self, in_table)
        others = rest.order_by().values_list("due").annotate(Count("pk"))
        return (held or Counter()) + Counter(dict(others))


class Entry(models.Model):
    """A bridge's next inspection of one kind. All but the assignee is derived."""

    bridge = models.ForeignKey(Bridge, models.CASCADE, related_name="agenda", db_index=False)
    kind = models.CharField(max_length=10, choices=KIND_LABELS)
    due = models.DateField(help_text="The earlier of the periodic and the reliability date.")
    late_after = models.DateField(help_text="The last day before it is overdue.")
    periodic_date = models.DateField(null=True, blank=True, help_text="By the regime.")
    reliability_date = models.DateField(
        null=True, blank=True, help_text="The latest that the reliability allows."
    )
    last_inspected = models.DateField(null=True, blank=True)
    assignee = models.ForeignKey(
        User, models.SET_NULL, null=True, blank=True, related_name="+", db_index=False
    )

    objects = EntryQuerySet.as_manager()

    class Meta:
        ordering = ("due", "pk")
        constraints = (models.UniqueConstraint(fields=["bridge", "kind"], name="entry_once"),)
        indexes = (
            models.Index(fields=["due", "id", "late_after"]),
            models.Index(
                fields=["assignee"], condition=Q(assignee__isnull=False), name="entry_assigned"
            ),
        )

    def __str__(self) -> str:
        return f"{self.get_kind_display()} by {self.due}"

    @property
    def status(self) -> str:
        return status_of(self.due, self.late_after, timezone.localdate())

    @property
    def status_label(self) -> str:
        return STATUS_LABELS[self.status]

    @property
    def governed_by(self) -> str:
        if self.kind == "structural":
            return "decision"
        return "regime" if self.due == self.periodic_date else "reliability"


class Limits(models.Model):
    """What the latest assessment asks of a bridge's agenda."""

    bridge = models.OneToOneField(Bridge, models.CASCADE, primary_key=True, related_name="+")
    latest_inspection = models.DateField(null=True, blank=True)
    structural_by = models.DateField(null=True, blank=True)

    def __str__(self) -> str:
        return f"Limits of bridge {self.pk}"


class Feed(models.Model):
    """A calendar address. Whoever has it sees what its user may, so only its hash is kept."""

    user = models.ForeignKey(User, models.CASCADE, related_name="feeds")
    digest = models.CharField(max_length=64, unique=True)
    label = models.CharField(max_length=80, blank=True)
    filters = models.CharField(max_length=1000, blank=True, help_text="The agenda's query string.")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return self.label or "Inspection agenda"


class Subscription(models.Model):
    """A user's wish for the daily email."""

    user = models.OneToOneField(User, models.CASCADE, primary_key=True, related_name="+")
    only_mine = models.BooleanField(default=False)
    sent_on = models.DateField(null=True, blank=True)

    def __str__(self) -> str:
        return f"Digest for {self.user}"
