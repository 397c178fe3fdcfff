import hashlib
import secrets
from datetime import timedelta
from typing import Any

from django.contrib.auth.models import AbstractUser
from django.db import models
from django.utils import timezone
from simple_history.models import HistoricalRecords

from bms.core.models.records import Versioned
from bms.core.signals import user_renamed


class Role(models.TextChoices):
    """Each role may do all that the ones before it may."""

    VIEWER = "viewer"
    INSPECTOR = "inspector"
    ENGINEER = "engineer"
    ADMIN = "admin"


class User(AbstractUser, Versioned):
    class Units(models.TextChoices):
        METRIC = "metric", "Metric"
        US = "us", "US customary"

    role = models.CharField(max_length=10, choices=Role, default=Role.VIEWER)
    organisation = models.CharField(
        max_length=200, blank=True, help_text="Limits the user to its bridges. Empty means all."
    )
    district = models.CharField(
        max_length=200, blank=True, help_text="Limits the user to its bridges. Empty means all."
    )
    # Those in effect. Saved empty, they become the site's and follow it from then on.
    units = models.CharField(max_length=6, choices=Units, blank=True)
    own_units = models.BooleanField(
        default=True, help_text="Whether the user chose them. If not, they follow the site's."
    )
    history = HistoricalRecords(excluded_fields=["password", "last_login"])

    class Meta:
        ordering = ("username",)

    def __str__(self) -> str:
        return self.get_full_name() or self.username

    def save(self, *args: Any, **options: Any) -> None:
        names = {name: getattr(self, name) for name in ("username", "first_name", "last_name")}
        saved = names.keys() & (options.get("update_fields") or names)
        renamed = saved and User.objects.filter(pk=self.pk).exclude(**names).exists()
        super().save(*args, **options)
        if renamed:
            user_renamed.send(User, user=self)

    def has_role(self, role: Role) -> bool:
        return Role.values.index(self.role) >= Role.values.index(role)

    @property
    def is_inspector(self) -> bool:
        return self.has_role(Role.INSPECTOR)

    @property
    def is_engineer(self) -> bool:
        return self.has_role(Role.ENGINEER)

    @property
    def is_admin(self) -> bool:
        return self.has_role(Role.ADMIN)

    @property
    def scope(self) -> dict[str, str]:
        """The values that a bridge must have for this user to see it."""
        limits = {"organisation": self.organisation, "district": self.district}
        return {field: value for field, value in limits.items() if value}

    @property
    def sees_everything(self) -> bool:
        return not self.scope


class Token(models.Model):
    """An API token. Only its hash is kept; being long and random, it needs no salt."""

    DEFAULT_DAYS = 365
    MOST_DAYS = 3650

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    label = models.CharField(max_length=80, blank=True)
    digest = models.CharField(max_length=64, unique=True)
    prefix = models.CharField(max_length=8)
    created_at = models.DateTimeField(default=timezone.now)
    expires_at = models.DateTimeField()
    revoked_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return f"{self.prefix}…"

    @staticmethod
    def digest_of(secret: str) -> str:
        return hashlib.sha256(secret.encode()).hexdigest()

    @classmethod
    def issue(cls, user: User, label: str = "", days: int = DEFAULT_DAYS) -> tuple["Token", str]:
        """A new token and its secret, which cannot be read again."""
        secret = secrets.token_hex(24)
        token = cls.objects.create(
            user=user,
            label=label,
            digest=cls.digest_of(secret),
            prefix=secret[:6],
            expires_at=timezone.now() + timedelta(days=days),
        )
        return token, secret

    @property
    def is_valid(self) -> bool:
        return self.revoked_at is None and self.expires_at > timezone.now()

    def revoke(self) -> None:
        self.revoked_at = self.revoked_at or timezone.now()
        self.save(update_fields=["revoked_at"])


class LinkRequest(models.Model):
    """A password link asked for in the last hour. Only the hash of the address is kept."""

    digest = models.CharField(max_length=64, db_index=True)
    asked_at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return str(self.asked_at)
