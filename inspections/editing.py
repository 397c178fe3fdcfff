"""Taking a report in hand before changing it."""

from bms.bridges.access import check_not_archived
from bms.bridges.services import lock
from bms.core.models import Conflict, User
from inspections.models import Inspection, Status


def claim(inspection: Inspection, version: int | None, verb: str, *allowed: Status) -> None:
    """Call in a transaction. A version that still matches proves that the status does too."""
    check_not_archived(inspection.bridge)
    if inspection.status not in allowed:
        state = "a draft" if inspection.status == Status.DRAFT else inspection.status
        advice = " Start a correction instead." if state == Status.APPROVED else ""
        advice = advice if verb in ("changed", "deleted") else ""
        raise Conflict(f"The report is {state}, so it cannot be {verb}.{advice}")
    lock(inspection.bridge)
    inspection.claim(version)


def editable_statuses(user: User | None) -> tuple[Status, ...]:
    """Once submitted, a report is the engineer's to complete."""
    if user is None or user.is_engineer:
        return (Status.DRAFT, Status.SUBMITTED)
    return (Status.DRAFT,) if user.is_inspector else ()


def claim_for_editing(inspection: Inspection, user: User | None, version: int | None) -> None:
    claim(inspection, version, "changed", *editable_statuses(user))
