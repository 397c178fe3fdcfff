from django.db.models import QuerySet

from bms.core.jobs import enqueue
from bms.core.models import Job, User

_SOLVE = "reliability.problems.tasks.solve"


def start_solving(text: str, method: str, seed: int, user: User) -> Job:
    """The problem stays text, since PostgreSQL's JSON would lose the order of its definitions."""
    arguments = {"text": text, "method": method, "seed": seed}
    return enqueue(_SOLVE, "Solving the problem", arguments, user=user, bulk=True)


def problems_of_user(user: User) -> QuerySet[Job]:
    return Job.objects.filter(task=_SOLVE, created_by=user)
