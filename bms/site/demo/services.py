"""Loading the example county, and removing it."""

from contextlib import suppress

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from pydantic import ValidationError

from bms.bridges.models import Bridge, BridgeQuerySet
from bms.core.bulk import take_turns
from bms.core.jobs import enqueue
from bms.core.models import Conflict, Job, Role, User
from bms.exchange.services import load_record
from bms.site.demo import records, removing
from bms.site.demo.models import County
from inspections.models import Status
from inspections.services import create_inspection
from repair.programmes.models import Programme

_TASKS = "bms.site.demo.tasks."
_TURNS = "the example county"


def county_bridges() -> BridgeQuerySet:
    """One whose mark of an example has been taken off is the owner's."""
    return Bridge.objects.filter(example=True, source=records.SOURCE)


def other_examples() -> QuerySet[Bridge]:
    """From release 0.1.0's demo, or loaded from files."""
    return Bridge.objects.filter(example=True).exclude(source=records.SOURCE)


def is_loaded() -> bool:
    return county_bridges().exists()


def was_ever_loaded() -> bool:
    return County.objects.exists()


@transaction.atomic
def load(user: User | None) -> int:
    """Gives the number of bridges. Jobs add the pictures, and the programme in `user`'s name."""
    take_turns(_TURNS)
    if is_loaded():
        raise Conflict("The example county is loaded already.")
    County.objects.get_or_create()
    today = timezone.localdate()
    taken = set(Bridge.objects.filter(source=records.SOURCE).values_list("reference", flat=True))
    new = [entry for entry in records.entries() if entry.reference not in taken]
    for entry in new:
        bridge = load_record(records.record_of(entry, today), None, source=records.SOURCE)
        if entry.pending:
            with suppress(ValidationError):  # The owner has deleted its defect's code.
                report = records.pending_report(entry, today)
                create_inspection(bridge, report, None, Status.SUBMITTED)
    enqueue(f"{_TASKS}illustrate", "Drawing the example county's pictures")
    if user:
        queue_programme(user)
    return len(new)


def queue_programme(user: User) -> Job:
    title = "Waiting for the example county's repair plans"
    return enqueue(f"{_TASKS}make_programme", title, user=user, bulk=True)


@transaction.atomic
def remove(*, other_examples_too: bool = False) -> int:
    """With all that was added to its bridges. Gives their number."""
    take_turns(_TURNS)
    Job.objects.filter(task__startswith=_TASKS).delete()
    bridges = Bridge.objects.filter(example=True) if other_examples_too else county_bridges()
    ids = set(bridges.select_for_update().values_list("pk", flat=True))
    removing.remove_bridges(ids)
    if ids:
        County.objects.get_or_create()
        removing.remove_programmes(
            Programme.objects.filter(data__name=records.PROGRAMME, computed_at=None)
        )
        removing.remove_organisation(records.ORGANISATION)
    return len(ids)


def removal_in_words(count: int) -> str:
    if not count:
        return "There was no example county to remove."
    return f"Removed {count} example bridge{'s' * (count > 1)}, with all their records and files."


def has_real_bridges() -> bool:
    return Bridge.objects.filter(example=False, archived=False).exists()


def check_site_is_empty() -> None:
    if has_real_bridges():
        raise Conflict("The site has real bridges. Try the example county on an empty site.")


def first_admin() -> User | None:
    """In whose name a command loads it."""
    return User.objects.filter(role=Role.ADMIN, is_active=True).order_by("pk").first()
