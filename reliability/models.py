from functools import cached_property
from typing import Any

from django.db import models
from django.urls import reverse
from django.utils import timezone
from simple_history.models import HistoricalRecords

from bms import __version__
from bms.bridges.models import Bridge
from bms.bridges.verdicts import REASSURING
from bms.core.models import User
from reliability.concerns import in_words
from reliability.record import BridgeRecord
from reliability.result import AssessmentResult, Decision
from reliability.verdict import verdict_of


class Assessment(models.Model):
    """A result, with all that is needed to compute it again."""

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="assessments")
    inputs = models.JSONField()
    fingerprint = models.CharField(max_length=64)
    assessed_on = models.DateField()
    seed = models.PositiveIntegerField()
    program_version = models.CharField(max_length=40)
    result = models.JSONField()
    renew_on = models.DateField(help_text="When its decision stops looking ahead.")
    out_of_date = models.BooleanField(
        default=False, help_text="Its inputs have changed, or a later one has replaced it."
    )
    created_at = models.DateTimeField(default=timezone.now)
    updated_at = models.DateTimeField(
        default=timezone.now, help_text="When its verdict, decision or `out_of_date` last changed."
    )
    created_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return f"Assessment of {self.assessed_on}"

    def get_absolute_url(self) -> str:
        return reverse("reliability:assessment", args=[self.bridge_id, self.pk])

    @cached_property
    def record(self) -> BridgeRecord:
        return BridgeRecord.model_validate(self.inputs)

    @cached_property
    def computed(self) -> AssessmentResult:
        return AssessmentResult.model_validate(self.result)

    @property
    def why_overtaken(self) -> str:
        """Empty while it may be relied on."""
        if self.program_version != __version__:
            return f"It was made by version {self.program_version} of the program."
        if self.out_of_date:
            return "The bridge's data has changed since, or a newer assessment has replaced it."
        return "It is due for renewal." if self.renew_on <= timezone.localdate() else ""

    @property
    def is_overtaken(self) -> bool:
        return bool(self.why_overtaken)

    @property
    def is_latest(self) -> bool:
        return self.bridge.verdict.get("assessment") == self.pk

    @cached_property
    def verdict(self) -> dict[str, Any]:
        """The bridge's, if this is its latest. An earlier one can warn, but no longer reassure."""
        if self.is_latest:
            return self.bridge.verdict
        return verdict_of(
            self.record, self.assessed_on, self.computed, out_of_date=True
        ).model_dump()

    @property
    def reassures(self) -> bool:
        return self.verdict["status"] in REASSURING

    @property
    def decision_in_words(self) -> str:
        decision = self.decision
        if due := decision.due:  # There is one exactly if it is needed.
            when = f"by {in_words(due)}" if due > self.assessed_on else "now"
            return f"A structural investigation is needed, {when}."
        if self.reassures:
            return "No structural investigation is needed before the next periodic inspection."
        if decision.overruled:
            return "An engineer waived the structural investigation. The verdict stands."
        return "The need for a structural investigation cannot be ruled out."

    @property
    def decision_reasons(self) -> list[str]:
        """Less those that would reassure against the verdict."""
        decision = self.decision
        if self.reassures or self.computed.decision.structural_assessment:
            return decision.reasons
        return decision.reasons[: int(decision.overruled)]

    @cached_property
    def overruling(self) -> "Overruling | None":
        return next(iter(self.overrulings.all()), None)

    @property
    def decision(self) -> Decision:
        """The computed decision, as an engineer may have overruled it."""
        computed, overruling = self.computed.decision, self.overruling
        if overruling is None:
            return computed
        needed = overruling.structural_assessment
        day = timezone.localdate(overruling.created_at)
        due = (computed.due or max(computed.next_inspection, day)) if needed else None
        reason = f"Decided by {overruling.created_by} on {day}: {overruling.reason}"
        changes = {"structural_assessment": needed, "due": due, "overruled": True}
        return computed.model_copy(update=changes | {"reasons": [reason, *computed.reasons]})


class Overruling(models.Model):
    """An engineer's decision in place of the computed one. It lapses with the next assessment."""

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="+")
    assessment = models.ForeignKey(Assessment, models.PROTECT, related_name="overrulings")
    structural_assessment = models.BooleanField()
    reason = models.TextField(max_length=2000)
    created_at = models.DateTimeField(default=timezone.now)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    history = HistoricalRecords()

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return f"Overruling by {self.created_by}"
