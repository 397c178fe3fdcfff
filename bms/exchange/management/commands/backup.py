from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError

from bms.core.commands import DatabaseCommand
from bms.exchange.backup import write_backup
from bms.exchange.backup.archive import contents


class Command(DatabaseCommand):
    help = "Save every record and uploaded file. The site can stay running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            manifest = write_backup(options["file"])
        except OSError as error:
            raise CommandError(
                f"{options['file']}: {error.strerror}. Nothing was saved."
            ) from error
        self.stdout.write(f"Saved {contents(manifest)} in {options['file']}.")
