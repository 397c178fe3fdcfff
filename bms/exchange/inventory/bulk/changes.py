"""What can be set on many bridges, and the setting of it."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from django.db import transaction
from pydantic import ValidationError

from bms.bridges import services, snapshot
from bms.bridges.access import check_not_archived
from bms.bridges.models import COLUMN_GROUPS, Bridge
from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.general import Material
from bms.core.api.serializers import merged
from bms.core.jobs import JobError, Run, enqueue
from bms.core.models import Conflict, Job, User
from bms.core.spec import Count, Line, Spec, entry, problems_of, refuse
from inspections.agenda import services as agenda
from inspections.agenda.regimes import REGIMES

# More are left to a job. Each takes some hundredths of a second.
MOST_AT_ONCE = 50
MOST = 50_000
TOO_MANY = f"At most {MOST:,} bridges can be changed at once. Narrow the filters."
_BATCH = 25
_LISTED = 200


class BulkChange(Spec):
    """What is null or left out stays as it is. Empty text clears a value."""

    assignee: Line | None = entry(
        "Inspector", None, hint="A username. It holds for every inspection on a bridge's agenda."
    )
    regime: Line | None = entry(
        "Inspection regime", None, hint="Its code. Empty means the site's default."
    )
    interval: Count | None = entry(
        "Own interval", None, unit="months", within=(0, 240), hint="0 restores the regime's own."
    )
    organisation: Line | None = entry("Organisation", None)
    district: Line | None = entry("District", None)
    road: Line | None = entry("Carries", None)
    material: Material | None = entry("Material", None)
    structure_type: Line | None = entry("Type of structure", None)
    design_load: Line | None = entry("Design load", None)
    scour_plan: bool | None = entry("Scour plan of action", None)
    archived: bool | None = entry("Archived", None)

    @property
    def given(self) -> dict[str, Any]:
        return self.model_dump(exclude_none=True)


@dataclass
class Outcome:
    changed: int = 0
    unchanged: int = 0
    refused: int = 0
    refusals: list[dict[str, Any]] = field(default_factory=list)  # The first of them.


def check(change: BulkChange, count: int, user: User) -> None:
    """Refuse what could be done to none of the bridges."""
    given = change.given
    if not given:
        refuse("change", "Name something to change.")
    if count > MOST:
        refuse("bridges", TOO_MANY)
    for name, own in user.scope.items():
        if given.get(name, own) != own:
            refuse(name, f"Your account is limited to the {name} '{own}'.")
    if change.regime and change.regime not in REGIMES.read().by_code():
        refuse("regime", f"There is no regime with the code '{change.regime}'.")
    if change.assignee and not _assignee(change, user):
        refuse("assignee", f"There is no user '{change.assignee}' who can inspect your bridges.")


def start(change: BulkChange, ids: Sequence[int], user: User) -> Outcome | Job:
    check(change, len(ids), user)
    if len(ids) > MOST_AT_ONCE:
        arguments = {"change": change.given, "ids": list(ids)}
        return enqueue(
            change_many, f"Changing {len(ids):,} bridges", arguments, user=user, bulk=True
        )
    outcome = Outcome()
    with transaction.atomic():
        _change_batch(change, ids, user, outcome)
    return outcome


def change_many(run: Run, change: dict[str, Any], ids: list[int]) -> dict[str, Any]:
    """Another attempt finds unchanged those that the first had reached."""
    user, wanted, outcome = run.job.created_by, BulkChange.model_validate(change), Outcome()
    if not (user and user.is_active and user.is_engineer):
        raise JobError("The user who asked for it may no longer change bridges.")
    try:
        check(wanted, len(ids), user)
    except ValidationError as error:
        raise JobError(problems_of(error)[0][1]) from error
    for done in range(0, len(ids), _BATCH):
        with run.writing():
            _change_batch(wanted, ids[done : done + _BATCH], user, outcome)
        run.progress(done / len(ids), f"{done:,} of {len(ids):,} bridges.")
    snapshot.renew()
    return asdict(outcome)


def _assignee(change: BulkChange, user: User) -> User | None:
    return agenda.assignable_users(user).filter(username=change.assignee).first()


def _change_batch(change: BulkChange, ids: Sequence[int], user: User, outcome: Outcome) -> None:
    """A bridge that refuses a part of the change gets none of it. The others go on."""
    assignee = _assignee(change, user) if change.assignee else None
    visible = Bridge.objects.visible_to(user, archived=True).select_for_update(no_key=True)
    bridges = visible.order_by("pk").in_bulk(ids)
    for pk in ids:
        bridge = bridges.get(pk)
        try:
            if bridge is None:
                raise Conflict("It is no longer among your bridges.")
            if change.assignee and not assignee:
                raise Conflict(f"'{change.assignee}' can no longer inspect.")
            with transaction.atomic():
                changed = _change_one(bridge, change, assignee, user)
        except (ValidationError, Conflict) as error:
            reason = str(error) if isinstance(error, Conflict) else problems_of(error)[0][1]
            outcome.refused += 1
            if len(outcome.refusals) < _LISTED:
                number = bridge.reference if bridge else ""
                outcome.refusals.append({"id": pk, "reference": number, "reason": reason})
        else:
            outcome.changed += changed
            outcome.unchanged += not changed


def _change_one(bridge: Bridge, change: BulkChange, assignee: User | None, user: User) -> bool:
    bridge._history_user = user  # type: ignore[attr-defined]  # A job has no request to ask.
    version, assigned = bridge.version, 0
    if change.archived is False and bridge.archived:
        services.set_archived(bridge, False, user)
    if patch := dict(_groups(change.given)):
        spec = BridgeSpec.model_validate(merged(bridge.spec.model_dump(mode="json"), patch))
        services.update_bridge(bridge, spec, user)
    if change.regime is not None or change.interval is not None:
        code = bridge.inspection_regime if change.regime is None else change.regime
        months = bridge.inspection_interval if change.interval is None else change.interval
        agenda.set_regime(bridge, code, months or None, user)
    if change.scour_plan is not None:
        appraisal = bridge.appraisal.model_copy(update={"scour_plan": change.scour_plan})
        services.update_appraisal(bridge, appraisal, user)
    if change.assignee is not None:
        check_not_archived(bridge)
        assigned = agenda.assign(bridge.agenda.exclude(assignee=assignee), assignee)
    if change.archived and not bridge.archived:
        services.set_archived(bridge, True, user)
    return bool(assigned) or bridge.version != version


def _groups(given: dict[str, Any]) -> Iterator[tuple[str, dict[str, Any]]]:
    for group, spec in COLUMN_GROUPS.items():
        if values := {name: given[name] for name in spec.model_fields if name in given}:
            yield group, values
