import uuid
from collections.abc import Collection
from typing import Self

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.urls import reverse
from django.utils import timezone

from bms.bridges.models import Bridge
from bms.core.models import Job, User
from bms.exchange.inventory.formats.options import ImportOptions


def _upload_path(upload: "InventoryImport", name: str) -> str:
    return f"imports/{uuid.uuid4().hex}"


class ImportQuerySet(models.QuerySet["InventoryImport"]):
    def visible_to(self, user: User) -> Self:
        """A file may name any bridge, so users limited to some see only their own imports."""
        return self.all() if user.sees_everything else self.filter(created_by=user)


class InventoryImport(models.Model):
    """One file on its way in. The file itself is kept only until it has been imported."""

    STATUSES = ("draft", "queued", "running", "failed", "done")

    name = models.CharField(max_length=200)
    file = models.FileField(upload_to=_upload_path, blank=True)
    options = models.JSONField(default=dict)
    columns = models.JSONField(null=True, blank=True, help_text="None: guess or remember them.")
    created_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    job = models.ForeignKey(Job, models.SET_NULL, null=True, blank=True, related_name="+")
    header = models.JSONField(default=list)
    rows_done = models.IntegerField(default=0, help_text="Where another attempt goes on.")
    report = models.JSONField(default=dict)
    finished_at = models.DateTimeField(null=True, blank=True)
    later_job = models.ForeignKey(
        Job,
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="+",
        help_text="It takes in held rows, or undoes the import.",
    )
    undone_at = models.DateTimeField(null=True, blank=True)

    objects = ImportQuerySet.as_manager()
    confirmed: Collection[str] = ()  # Set where the user gave only these of the `columns`.

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("inventory:import", args=[self.pk])

    @property
    def spec(self) -> ImportOptions:
        return ImportOptions.model_validate(self.options)

    @property
    def status(self) -> str:
        if self.finished_at:
            return "done"
        if self.job:
            return self.job.status
        # Without a file it was started by the command, which may have been stopped.
        return "draft" if self.file else "running"

    @property
    def is_fhwa(self) -> bool:
        return self.report.get("fhwa", False)


class ImportStep(models.Model):
    """What one batch of an import changed. `journal` writes it, and `undoing` reads it."""

    upload = models.ForeignKey(InventoryImport, models.CASCADE, related_name="steps")
    created = models.JSONField(help_text="The ids of the bridges that it made.")
    touched = models.JSONField(help_text="The ids of the others that it changed.")
    changes = models.JSONField(encoder=DjangoJSONEncoder)

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"A batch of import {self.upload_id}"


class RowProblem(models.Model):
    upload = models.ForeignKey(InventoryImport, models.CASCADE, related_name="problems")
    line = models.IntegerField()
    reference = models.CharField(max_length=80, blank=True)
    rejected = models.BooleanField(help_text="Otherwise a warning: the row came in.")
    message = models.TextField()
    cells = models.JSONField(default=list)
    held = models.BooleanField(
        default=False, db_default=False, help_text="Rejected until someone decides to take it in."
    )
    entry = models.JSONField(null=True, blank=True, help_text="A held row, as it was read.")

    class Meta:
        ordering = ("line", "pk")

    def __str__(self) -> str:
        return f"Line {self.line}: {self.message}"


class RememberedMapping(models.Model):
    """How the last file with these columns was read."""

    signature = models.CharField(max_length=64)
    organisation = models.CharField(max_length=200, blank=True)
    columns = models.JSONField()
    options = models.JSONField()

    class Meta:
        constraints = (models.UniqueConstraint("signature", "organisation", name="one_mapping"),)

    def __str__(self) -> str:
        return self.signature


class InventoryRecord(models.Model):
    """What the latest inventory said of a bridge, beyond the bridge's own fields."""

    bridge = models.OneToOneField(Bridge, models.PROTECT, primary_key=True, related_name="+")
    key = models.CharField(max_length=170, help_text="The register and the number, normalised.")
    submitter = models.CharField(max_length=4, blank=True)
    inspected = models.DateField(null=True, blank=True)
    as_of = models.DateField(null=True, blank=True, help_text="The file's latest inspections.")
    extras = models.JSONField(default=dict)

    class Meta:
        indexes = (models.Index(fields=["key"]),)

    def __str__(self) -> str:
        return self.key
