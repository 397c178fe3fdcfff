"""A report's way from draft to approval, and its corrections.

Each function raises pydantic's ValidationError at the field at fault, Conflict or PermissionDenied,
and then has stored nothing. `version` is the version that the user saw, where that is known.
"""

import datetime
import hashlib
from collections.abc import Mapping, Sequence
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from bms.bridges.models import Bridge
from bms.bridges.services import begin_change, lock, touch, validate_and_announce
from bms.core.models import Conflict, User
from bms.core.spec import refuse, refuse_all
from inspections.editing import claim, claim_for_editing
from inspections.elements.services import refresh_surveys
from inspections.items import refresh_items
from inspections.models import Closure, Inspection, Status
from inspections.photos import copy_photos, discard_photos
from inspections.policy import obstacle_to_approving
from inspections.signals import draft_changed, inspection_approved
from inspections.specs.checks import inspection_problems
from inspections.specs.inspection import InspectionSpec
from inspections.specs.measurements import MeasurementSpec
from inspections.specs.regimes import RATING_COLUMNS, Visit, lowest_rating
from inspections.validation import check_inspection, date_problems


def approved_reports(bridge: Bridge) -> QuerySet[Inspection]:
    """The approved revision of each inspection, in date order."""
    approved = bridge.inspections.filter(status=Status.APPROVED)
    if bridge.built:  # An inventory keeps the number, and the past, of a bridge that was replaced.
        approved = approved.filter(Q(source="") | Q(date__year__gte=bridge.built))
    return approved.order_by("date", "pk")


def approved_specs(bridge: Bridge) -> list[InspectionSpec]:
    return [inspection.spec for inspection in approved_reports(bridge)]


@transaction.atomic
def create_inspection(
    bridge: Bridge, spec: InspectionSpec, user: User | None, status: str = Status.DRAFT
) -> Inspection:
    """Store a new report, and take it straight on to `status`."""
    begin_change(bridge)
    inspection = Inspection(bridge=bridge, author=user)
    _store(inspection, spec, user)
    advance(inspection, status, user)
    return inspection


@transaction.atomic
def update_inspection(
    inspection: Inspection,
    spec: InspectionSpec,
    user: User | None,
    version: int | None = None,
    status: str | None = None,
) -> None:
    claim_for_editing(inspection, user, version)
    _store(inspection, spec, user)
    advance(inspection, status or inspection.status, user)


@transaction.atomic
def receive(
    bridge: Bridge, spec: InspectionSpec, user: User, client_id: UUID, status: str = Status.DRAFT
) -> tuple[Inspection, bool]:
    """Store a report that may have been sent before; also whether it is new.

    A changed report replaces its earlier copy, unless the office has worked on that since.
    """
    lock(bridge)
    inspection = Inspection.objects.filter(client_id=client_id).first()
    created = inspection is None
    if inspection is None:
        inspection = create_inspection(bridge, spec, user, status)
    elif inspection.bridge_id != bridge.pk:
        raise Conflict("This client_id belongs to a report on another bridge.")
    elif inspection.received_digest == _digest(spec) or inspection.spec == spec:
        return inspection, False  # A digest alone would not outlast a release that adds a field.
    elif inspection.status == Status.DRAFT and inspection.received_digest == _digest(
        inspection.spec
    ):
        update_inspection(inspection, spec, user, status=status)
    else:
        raise Conflict("An earlier copy of this report arrived, and the office has worked on it.")
    inspection.client_id, inspection.received_digest = client_id, _digest(spec)
    Inspection.objects.filter(pk=inspection.pk).update(
        client_id=client_id, received_digest=inspection.received_digest
    )
    return inspection, created


@transaction.atomic
def add_measurements(
    inspection: Inspection, measurements: Sequence[MeasurementSpec], user: User | None
) -> Inspection:
    """Gives the report that took them: for an approved one, its correction, yet to be approved."""
    lock(inspection.bridge)
    inspection.refresh_from_db()
    if inspection.status == Status.APPROVED:
        correction = inspection.corrections.first()
        inspection = correction or revise(inspection, user, "Test results were added.")
    spec = inspection.spec
    extended = dict(spec) | {"measurements": (*spec.measurements, *measurements)}
    update_inspection(inspection, InspectionSpec.model_validate(extended), user)
    return inspection


@transaction.atomic
def remove_measurements(
    inspection: Inspection, section: str, kind: str, user: User, version: int | None = None
) -> None:
    spec = inspection.spec
    kept = tuple(each for each in spec.measurements if (each.section, each.kind) != (section, kind))
    update_inspection(inspection, spec.model_copy(update={"measurements": kept}), user, version)


def advance(inspection: Inspection, status: str, user: User | None) -> None:
    if status == inspection.status:
        return
    if status == Status.SUBMITTED:
        submit(inspection, user)
    elif status == Status.APPROVED:
        approve(inspection, user)
    else:
        refuse("status", f"A report that is {inspection.status} cannot be set to {status}.")


@transaction.atomic
def submit(inspection: Inspection, user: User | None, version: int | None = None) -> None:
    claim(inspection, version, "submitted", Status.DRAFT)
    check_inspection(inspection.spec, inspection.bridge, final=False)
    inspection.status, inspection.remark = Status.SUBMITTED, ""
    inspection.save()


@transaction.atomic
def return_to_draft(
    inspection: Inspection, user: User, remark: str = "", version: int | None = None
) -> None:
    _check_author_or_engineer(inspection, user)
    claim(inspection, version, "returned", Status.SUBMITTED)
    inspection.status, inspection.remark = Status.DRAFT, remark
    inspection.save()


@transaction.atomic
def approve(inspection: Inspection, user: User | None, version: int | None = None) -> None:
    """Lock the report and start the reliability update. A draft need not be submitted first."""
    _check_may_sign(inspection, user)
    claim(inspection, version, "approved", Status.DRAFT, Status.SUBMITTED)
    check_inspection(inspection.spec, inspection.bridge, final=True)
    inspection.status, inspection.remark = Status.APPROVED, ""
    inspection.approver, inspection.approved_at = user, timezone.now()
    inspection.save()
    if inspection.replaces_id:
        earlier = Inspection.objects.get(pk=inspection.replaces_id)
        earlier.claim()
        earlier.status = Status.SUPERSEDED
        earlier.save()
    _record_changed(inspection.bridge, user)
    inspection_approved.send(Inspection, inspection=inspection, user=user)


@transaction.atomic
def revise(inspection: Inspection, user: User | None, reason: str) -> Inspection:
    """Start a correction as a draft. The approved report holds until that is approved."""
    if not reason.strip():
        refuse("reason", "Say what is being corrected.")
    _claim_approved(inspection, None, "corrected")
    correction = Inspection.objects.create(
        bridge=inspection.bridge,
        author=user,
        replaces=inspection,
        revision=inspection.revision + 1,
        reason=reason.strip(),
        **Inspection.columns_of(inspection.spec),
    )
    copy_photos(inspection, correction)
    return correction


@transaction.atomic
def withdraw(inspection: Inspection, user: User, reason: str, version: int | None = None) -> None:
    """Keep an approved report on file but stop it counting, as when it is on the wrong bridge."""
    _check_may_sign(inspection, user)
    if not reason.strip():
        refuse("reason", "Say why the report is withdrawn.")
    _claim_approved(inspection, version, "withdrawn")
    inspection.status, inspection.remark = Status.WITHDRAWN, reason.strip()
    inspection.save()
    _record_changed(inspection.bridge, user)


@transaction.atomic
def delete_draft(inspection: Inspection, user: User, version: int | None = None) -> None:
    _check_author_or_engineer(inspection, user)
    claim(inspection, version, "deleted", Status.DRAFT)
    discard_photos(inspection.photos.all())
    refresh_items(inspection.bridge, without=inspection)
    inspection.delete()
    touch(inspection.bridge)
    draft_changed.send(Inspection, bridge=inspection.bridge)


@transaction.atomic
def load_approved(
    bridge: Bridge,
    specs: Sequence[InspectionSpec],
    user: User | None,
    closed: Mapping[str, datetime.date] | None = None,
    *,
    source: str = "",
) -> list[Inspection]:
    """Store reports that were approved elsewhere, with the defects that were closed there.

    Their codes may be another owner's, so are not checked. Faults are at ("inspections", index).
    """
    begin_change(bridge)
    bridge_spec, sections = bridge.spec, bridge.section_specs()
    if problems := [
        (("inspections", index, *place), cause)
        for index, spec in enumerate(specs)
        for place, cause in (
            *date_problems(spec),
            *inspection_problems(spec, bridge_spec, sections),
        )
    ]:
        refuse_all(problems)
    common = {"bridge": bridge, "status": Status.APPROVED, "approved_at": timezone.now()}
    loaded = [
        Inspection.objects.create(source=source, **common, **Inspection.columns_of(spec))
        for spec in specs
    ]
    for key, date in (closed or {}).items():
        Closure.objects.update_or_create(
            bridge=bridge, key=key, defaults={"date": date, "title": key}
        )
    _record_changed(bridge, user)
    return loaded


def _store(inspection: Inspection, spec: InspectionSpec, user: User | None) -> None:
    bridge = inspection.bridge
    check_inspection(spec, bridge, final=False)
    known = {each.key for each in inspection.spec.findings if each.seen} if inspection.pk else set()
    for name, value in Inspection.columns_of(spec).items():
        setattr(inspection, name, value)
    inspection.save()
    # Dates cannot order two things on one day; what is reported after a closing undoes it.
    sightings = {finding.key for finding in spec.findings if finding.seen} - known
    reopened, _ = bridge.closures.filter(key__in=sightings, date=spec.date).delete()
    refresh_items(bridge)
    if reopened:
        validate_and_announce(bridge, user)
    draft_changed.send(Inspection, bridge=bridge)


def _record_changed(bridge: Bridge, user: User | None) -> None:
    refresh_items(bridge)
    refresh_surveys(bridge)
    _refresh_condition(bridge)
    validate_and_announce(bridge, user)


def _refresh_condition(bridge: Bridge) -> None:
    rated = bridge.inspections.exclude(condition_rating=None).order_by("date", "pk")
    if not rated.exists():
        return  # An inventory may have given a rating without a date.
    rows = rated.filter(status=Status.APPROVED).values_list("date", "kind", *RATING_COLUMNS)
    visits = [Visit(row[0], row[1], row[2:]) for row in rows]
    rating, date = lowest_rating(visits), visits[-1].date if visits else None
    bridge.condition_rating, bridge.condition_date = rating, date
    Bridge.objects.filter(pk=bridge.pk).update(
        condition_rating=rating, condition_date=date, updated_at=timezone.now()
    )


def _claim_approved(inspection: Inspection, version: int | None, verb: str) -> None:
    claim(inspection, version, verb, Status.APPROVED)
    if inspection.corrections.exists():
        raise Conflict("A correction of this report is under way. Finish or delete that first.")


def _check_may_sign(inspection: Inspection, user: User | None) -> None:
    if user and (obstacle := obstacle_to_approving(user, inspection.author_id)):
        raise PermissionDenied(obstacle)


def _check_author_or_engineer(inspection: Inspection, user: User) -> None:
    if user.pk != inspection.author_id and not user.is_engineer:
        raise PermissionDenied("Only its author or an engineer can do this to a report.")


def _digest(spec: InspectionSpec) -> str:
    return hashlib.sha256(spec.model_dump_json(exclude_defaults=True).encode()).hexdigest()
