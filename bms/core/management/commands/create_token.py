from argparse import ArgumentParser
from typing import Any

from django.core.management import CommandError

from bms.core.commands import UserCommand
from bms.core.models import Token


class Command(UserCommand):
    help = "Print a new API token, creating the user if need be."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--days", type=int, default=Token.DEFAULT_DAYS, help="Days until the token expires."
        )

    def handle(self, *args: Any, **options: Any) -> None:
        if not 1 <= options["days"] <= Token.MOST_DAYS:
            raise CommandError(f"--days must be from 1 to {Token.MOST_DAYS}.")
        self.stdout.write(Token.issue(self.user(options), "command line", options["days"])[1])
