from typing import Any

from bms.core.commands import DatabaseCommand
from bms.core.jobs import processes


class Command(DatabaseCommand):
    help = "Requeue interrupted jobs and start each day's routine work."

    def handle(self, *args: Any, **options: Any) -> None:
        processes.schedule()
