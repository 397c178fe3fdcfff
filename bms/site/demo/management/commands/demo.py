from argparse import ArgumentParser
from typing import Any

from django.core.management import CommandError

from bms.core.commands import DatabaseCommand
from bms.core.models import Conflict
from bms.site.demo import services


class Command(DatabaseCommand):
    help = "Load the example county, or remove it."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("action", choices=("load", "remove"))
        parser.add_argument(
            "--other-examples",
            action="store_true",
            help="Also remove every other bridge that is marked as an example.",
        )

    def handle(self, *args: Any, **options: Any) -> None:
        if options["action"] == "remove":
            count = services.remove(other_examples_too=options["other_examples"])
            self.stdout.write(services.removal_in_words(count))
            return
        admin = services.first_admin()
        try:
            count = services.load(admin)
        except Conflict as error:
            raise CommandError(str(error)) from error
        self.stdout.write(f"Loaded {count} example bridges. The workers now assess them.")
        if admin is None:
            self.stdout.write("It gets no programme, since the site has no admin to own one.")
