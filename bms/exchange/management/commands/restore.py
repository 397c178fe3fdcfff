from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError

from bms.core.commands import DatabaseCommand
from bms.exchange.backup import BackupError, restore_backup
from bms.exchange.backup.archive import contents


class Command(DatabaseCommand):
    help = "Restore a backup into SQLite or PostgreSQL. Stop the site and its workers first."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--overwrite", action="store_true", help="Replace all existing data.")

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            manifest = restore_backup(options["file"], overwrite=options["overwrite"])
        except (BackupError, OSError) as error:
            cause = f"{error.strerror}." if isinstance(error, OSError) else error
            raise CommandError(f"{options['file']}: {cause} Nothing was changed.") from error
        self.stdout.write(
            f"Restored {contents(manifest)} as of {manifest.created_at:%Y-%m-%d %H:%M} UTC."
        )
