from argparse import SUPPRESS, ArgumentParser
from typing import Any

from bms.core.commands import DatabaseCommand
from bms.core.jobs import processes
from bms.core.models import Job


class Command(DatabaseCommand):
    help = "Run background jobs, one at a time: as a Celery worker if REDIS_URL is set."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--queues", nargs="+", choices=Job.Queue.values, default=Job.Queue.values
        )
        parser.add_argument("--end-with-parent", action="store_true", help=SUPPRESS)

    def handle(self, *args: Any, **options: Any) -> None:
        if options["end_with_parent"]:
            processes.end_with_parent()
        processes.work(options["queues"])
