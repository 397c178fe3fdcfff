from django.utils import timezone

from bms.bridges import snapshot
from bms.bridges.models import Bridge
from bms.bridges.services import lock
from bms.bridges.signals import bridge_changed
from bms.core.jobs import RetryLater, Run
from inspections.agenda.models import Limits, Subscription
from inspections.agenda.refreshing import refresh_agenda
from inspections.agenda.reminders import digest_message

_STEP = 4000


def refresh_all(run: Run) -> None:
    ids = list(Bridge.objects.order_by("pk").values_list("pk", flat=True))
    for first in range(0, len(ids), _STEP):
        batch = ids[first : first + _STEP]
        refresh_agenda(Bridge.objects.filter(pk__range=(batch[0], batch[-1])))
        run.progress(first / len(ids), f"{first:,} of {len(ids):,} bridges")
    snapshot.renew()


def apply_regimes(run: Run) -> None:
    refresh_all(run)
    # The decision on a structural investigation looks ahead to the next inspection.
    for bridge in list(Bridge.objects.filter(pk__in=Limits.objects.values("pk"), archived=False)):
        with run.writing():
            lock(bridge)
            bridge_changed.send(Bridge, bridge=bridge, user=None)


def send_digests(run: Run) -> dict[str, int]:
    """Each is marked as it goes, so that a second attempt sends only the rest."""
    today, sent, faults = timezone.localdate(), 0, []
    waiting = Subscription.objects.filter(user__is_active=True).exclude(user__email="")
    for subscription in list(waiting.exclude(sent_on=today).select_related("user")):
        try:
            if message := digest_message(subscription):
                sent += message.send()
        except (OSError, ValueError) as error:
            faults.append(f"{subscription.user.username}: {error}")
            continue
        with run.writing():
            Subscription.objects.filter(pk=subscription.pk).update(sent_on=today)
    if faults:
        raise RetryLater(f"{len(faults)} email(s) could not be sent. {faults[0]}", seconds=900)
    return {"sent": sent}
