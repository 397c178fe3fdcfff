from argparse import ArgumentParser
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import CommandError

from bms.core.commands import DatabaseCommand
from bms.core.models import Role, Token, User


class Command(DatabaseCommand):
    help = "Print a new API token, creating the user if need be."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("user")
        parser.add_argument(
            "--role", choices=Role.values, help="Set the user's role. A new user is a viewer."
        )
        parser.add_argument(
            "--days", type=int, default=Token.DEFAULT_DAYS, help="Days until the token expires."
        )

    def handle(self, *args: Any, **options: Any) -> None:
        if not 1 <= options["days"] <= Token.MOST_DAYS:
            raise CommandError(f"--days must be from 1 to {Token.MOST_DAYS}.")
        user = User.objects.filter(username=options["user"]).first()
        if user is None:
            user = User(username=options["user"])
            user.set_unusable_password()
        if not user.is_active:
            raise CommandError(f"The user {user.username} is switched off.")
        user.role = options["role"] or user.role
        try:
            user.full_clean()
        except ValidationError as error:
            raise CommandError(" ".join(error.messages)) from error
        user.save()
        self.stdout.write(Token.issue(user, "command line", options["days"])[1])
