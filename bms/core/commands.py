"""What the `bms` commands share."""

import os
from argparse import SUPPRESS, ArgumentParser
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError
from django.db import OperationalError

from bms.core.database import migrate, site_exists, site_name
from bms.core.models import Role, User
from bms.core.starting import is_meant_to_start_a_site, may_start_a_site
from bms.core.supervising import CHILD_FLAG, end_with_parent


class StandaloneCommand(BaseCommand):
    """A command that needs no site to be there."""

    requires_system_checks = ()


class DatabaseCommand(BaseCommand):
    """A command that brings the database up to date before it runs.

    Where there is no site it refuses, unless `bms.core.starting` lets it make one.
    """

    requires_system_checks = ()
    migrates = True

    def execute(self, *args: Any, **options: Any) -> Any:
        name = self.__module__.rpartition(".")[2]
        try:
            if not is_meant_to_start_a_site(name) and not site_exists():
                if not may_start_a_site(name):
                    raise CommandError(
                        f"There is no site in the {site_name()}. Set BMS_DATA_DIR and DATABASE_URL "
                        "as the site has them, or start a new site with `bms serve`."
                    )
                self.stderr.write(f"Starting a new site in the {site_name()}.")
            if self.migrates:
                migrate()
            return super().execute(*args, **options)
        except OperationalError as error:
            raise CommandError(f"Cannot use the database: {str(error).strip()}") from error


class SupervisedCommand(DatabaseCommand):
    """A command that runs for ever, as the child of `bms.core.supervising`."""

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(CHILD_FLAG, type=int, nargs="?", const=os.getppid(), help=SUPPRESS)

    def execute(self, *args: Any, **options: Any) -> Any:
        if options["end_with_parent"]:
            end_with_parent(options["end_with_parent"])
        return super().execute(*args, **options)


class UserCommand(DatabaseCommand):
    """A command about one user, who is created if need be."""

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("user")
        parser.add_argument(
            "--role", choices=Role.values, help="Set the user's role. A new user is a viewer."
        )

    def user(self, options: dict[str, Any]) -> User:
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
        return user


def add_units(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--units",
        choices=("metric", "us"),
        default="metric",
        help="Of the plain text. Files and JSON are always metric.",
    )
