"""Deleting example bridges for good. Real ones are only ever archived."""

from functools import partial
from typing import Any

from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import SET_NULL, QuerySet
from django.db.models.deletion import get_candidate_relations_to_delete

from bms.bridges.deletions import note_removal
from bms.bridges.models import Bridge
from bms.core.bulk import delete_rows
from bms.core.models import Job
from bms.exchange.backup.archive import file_columns
from bms.exchange.documents.models import Owner
from reliability.screening.models import ConditionModel, DistrictOutlook
from repair.programmes.models import Programme


def remove_bridges(ids: set[int]) -> None:
    """Call in a transaction."""
    bridges = Bridge.objects.filter(pk__in=ids)
    note_removal(bridges)
    _forget_in_programmes(ids)
    _purge(bridges)
    _purge(Bridge.history.filter(id__in=ids))
    _purge(Job.objects.filter(bridge_id__in=ids))


def remove_organisation(name: str) -> None:
    """What is kept for it alone, unless it still has a bridge."""
    if not Bridge.objects.filter(organisation=name).exists():
        remove_programmes(Programme.objects.filter(organisation=name))
        for model in (Owner, ConditionModel, DistrictOutlook):
            _purge(model._default_manager.filter(organisation=name))


def _forget_in_programmes(ids: set[int]) -> None:
    """A programme of these bridges alone goes with them. Any other only stops naming them."""

    def without(data: dict[str, Any], *lists: str) -> dict[str, Any]:
        kept = {name: [x for x in data[name] if x["bridge"] not in ids] for name in lists}
        return data | kept

    for programme in Programme.objects.iterator(1):
        row, result = Programme.objects.filter(pk=programme.pk), programme.result
        if result and result["bridges"] and all(x["bridge"] in ids for x in result["bridges"]):
            remove_programmes(row)
            continue
        data = without(programme.data, "pinned", "excluded")
        if data != programme.data:
            row.update(data=data)
        if result and (shorter := without(result, "left_out")) != result:
            row.update(result=shorter)


def remove_programmes(programmes: QuerySet[Programme]) -> None:
    ids = list(programmes.values_list("pk", flat=True))
    _purge(Programme.objects.filter(pk__in=ids))
    for pk in ids:
        _purge(
            Job.objects.filter(task__startswith="repair.programmes.", arguments__programme_id=pk)
        )


def _purge(rows: QuerySet[Any]) -> None:
    """With their files and all that refers to them, history and protected records included."""
    if not rows.exists():
        return
    model = rows.model
    for relation in get_candidate_relations_to_delete(model._meta):
        field: Any = relation.remote_field
        referring = field.model._base_manager.filter(**{f"{field.name}__in": rows.values("pk")})
        if field.remote_field.on_delete is SET_NULL:
            referring.update(**{field.name: None})
        elif field.model is not model:  # A report's revisions are of one bridge, and go together.
            _purge(referring)
    for column in file_columns(model):
        for name in filter(None, rows.values_list(column, flat=True)):
            transaction.on_commit(partial(default_storage.delete, name))
    delete_rows(rows)
