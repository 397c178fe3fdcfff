"""Who may approve a report."""

from bms.core.models import Role, User
from bms.core.owner_settings import OwnerSetting
from bms.core.spec import Spec, entry


class ApprovalPolicy(Spec):
    second_person: bool = entry("The approver must not be the author", False)


APPROVAL = OwnerSetting(
    "approval",
    ApprovalPolicy,
    "Approval of reports",
    "Engineers approve inspection reports. The author is whoever started the report or correction.",
    Role.ADMIN,
)


def obstacle_to_approving(user: User, author_id: int | None) -> str | None:
    if not user.is_engineer:
        return f"Approving needs the role engineer; yours is {user.role}."
    if user.pk == author_id and APPROVAL.read().second_person:
        return "The owner requires that someone other than its author signs off a report."
    return None
