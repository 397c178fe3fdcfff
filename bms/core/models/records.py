from django.db import models
from django.utils import timezone
from simple_history.models import HistoricalRecords


class Conflict(Exception):
    """The record is not in the state that the request assumed. The message is for the user."""


class StaleVersion(Conflict):
    def __init__(self, current: int) -> None:
        super().__init__("Someone else has changed this record since you opened it.")
        self.current = current


class Versioned(models.Model):
    """A record that two people cannot silently overwrite."""

    version = models.PositiveIntegerField(default=1, db_default=1, editable=False)
    updated_at = models.DateTimeField(default=timezone.now, editable=False)

    class Meta:
        abstract = True

    def claim(self, expected: int | None = None) -> None:
        """Lock the row and move to the next version. Call in a transaction, before `save()`.

        `expected` is the version that the user saw; by default the one that was loaded.
        """
        seen = self.version if expected is None else expected
        rows = type(self)._base_manager.filter(pk=self.pk)
        now = timezone.now()
        if seen != self.version or not rows.filter(version=seen).update(
            version=seen + 1, updated_at=now
        ):
            raise StaleVersion(rows.values_list("version", flat=True).first() or 0)
        self.version, self.updated_at = seen + 1, now


class Setting(Versioned):
    """An owner's choice for the whole site, as the JSON of a spec."""

    key = models.CharField(max_length=60, unique=True)
    value = models.JSONField()
    history = HistoricalRecords()

    def __str__(self) -> str:
        return self.key
