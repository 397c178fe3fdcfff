from django.db import models
from django.urls import reverse
from django.utils import timezone
from simple_history.models import HistoricalRecords

from bms.bridges.models import Bridge
from bms.core.models import User, Versioned


class Kind(models.TextChoices):
    DRAWING = "drawing"
    RATING = "rating", "Load rating"
    LETTER = "letter"
    REPORT = "report"
    OTHER = "other"


class Document(Versioned):
    """A file about a bridge, kept as it was sent. Its name on disk is never the user's."""

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="documents")
    title = models.CharField(max_length=200)
    kind = models.CharField(max_length=10, choices=Kind, default=Kind.OTHER)
    issued = models.DateField(null=True, blank=True, help_text="The date on the document.")
    file = models.FileField(upload_to="documents/%Y/%m")
    filename = models.CharField(max_length=200, help_text="The name that a download gets.")
    format = models.CharField(max_length=10, help_text="Found from its content.")
    size = models.PositiveIntegerField(help_text="Bytes.")
    sha256 = models.CharField(max_length=64)
    added_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    added_at = models.DateTimeField(default=timezone.now)
    history = HistoricalRecords(excluded_fields=["file"])

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("documents:download", args=[self.pk])

    def may_be_changed_by(self, user: User) -> bool:
        return user.is_engineer or (user.is_inspector and self.added_by_id == user.pk)


class BridgePhoto(models.Model):
    """The picture on a bridge's page. One from a report is copied, so it outlives that report."""

    bridge = models.OneToOneField(Bridge, models.PROTECT, related_name="photo")
    caption = models.CharField(max_length=200, blank=True)
    image = models.FileField(upload_to="photos/%Y/%m")
    thumbnail = models.FileField(upload_to="photos/%Y/%m")
    width = models.PositiveIntegerField()
    height = models.PositiveIntegerField()
    history = HistoricalRecords(excluded_fields=["image", "thumbnail"])

    def __str__(self) -> str:
        return self.caption or "Photo of the bridge"

    def get_absolute_url(self) -> str:
        return reverse("documents:photo", args=[self.bridge_id])


class Owner(models.Model):
    """The name and logo on printed summaries."""

    organisation = models.CharField(
        max_length=200, blank=True, unique=True, help_text="Empty for the whole site."
    )
    name = models.CharField(max_length=200, blank=True)
    logo = models.FileField(upload_to="logos", blank=True)

    def __str__(self) -> str:
        return self.name

    @classmethod
    def of(cls, organisation: str) -> "Owner | None":
        """The organisation's own, or else the site's."""
        own_first = cls.objects.filter(organisation__in=(organisation, "")).order_by(
            "-organisation"
        )
        return own_first.first()
