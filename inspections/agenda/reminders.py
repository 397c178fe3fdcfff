"""Calendar feeds and the daily email: each user's own, so a viewer may have them too."""

import secrets

from django.conf import settings
from django.core.mail import EmailMessage
from django.http import QueryDict
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone

from bms.core.models import Conflict, Token, User
from bms.core.spec import refuse
from inspections.access import visible_items
from inspections.agenda.filters import agenda_of
from inspections.agenda.models import Entry, Feed, Subscription

_MOST_FEEDS = 20
_LISTED = 30


def create_feed(user: User, label: str, filters: str) -> tuple[Feed, str]:
    """A new feed and its address, which cannot be read again."""
    if user.feeds.count() >= _MOST_FEEDS:
        raise Conflict(f"You have {_MOST_FEEDS} calendar addresses. Revoke one first.")
    query = QueryDict(filters)
    chosen = agenda_of(user, query)
    if unknown := query.keys() - chosen.filters.keys():
        refuse("filters", f"The agenda has no filter '{min(unknown)}'.")
    for name, messages in chosen.errors.items():
        refuse("filters", f"{name}: {messages[0]}")
    secret = secrets.token_urlsafe(32)
    feed = user.feeds.create(digest=Token.digest_of(secret), label=label, filters=filters)
    return feed, settings.SITE_URL + reverse("agenda:feed", args=[secret])


def feed_with(secret: str) -> Feed | None:
    return Feed.objects.filter(digest=Token.digest_of(secret), user__is_active=True).first()


def digest_of(user: User) -> str:
    """What the user gets by email: "none", "mine" or "all"."""
    subscription = Subscription.objects.filter(user=user).first()
    return "none" if subscription is None else "mine" if subscription.only_mine else "all"


def set_digest(user: User, choice: str) -> None:
    if choice == "none":
        Subscription.objects.filter(user=user).delete()
        return
    if not settings.EMAIL_HOST:
        refuse("digest", "This site sends no email. Its operator can set BMS_MAIL_HOST.")
    if not user.email:
        refuse("digest", "Your account has no email address.")
    Subscription.objects.update_or_create(user=user, defaults={"only_mine": choice == "mine"})


def digest_message(subscription: Subscription) -> EmailMessage | None:
    """None where there is nothing to tell."""
    user = subscription.user
    entries = Entry.objects.visible_to(user).select_related("bridge")
    critical = visible_items(user).critical()
    if subscription.only_mine:
        entries = entries.filter(assignee=user)
        critical = critical.filter(bridge__in=entries.values("bridge"))
    groups = {
        "overdue": entries.with_status("overdue"),
        "due": entries.with_status("due"),
        "critical": critical,
    }
    counts = {name: rows.count() for name, rows in groups.items()}
    if not any(counts.values()):
        return None
    context = {name: rows[:_LISTED] for name, rows in groups.items()} | {
        "counts": counts,
        "listed": _LISTED,
        "site": settings.SITE_URL,
    }
    subject = "Bridges on {day}: {overdue} overdue, {due} due, {critical} critical"
    return EmailMessage(
        subject.format(day=timezone.localdate(), **counts),
        render_to_string("agenda/digest.txt", context),
        to=[user.email],
    )
