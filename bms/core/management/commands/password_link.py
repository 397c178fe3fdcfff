from typing import Any

from bms.core.accounts import password_link
from bms.core.commands import UserCommand


class Command(UserCommand):
    help = "Print a link with which a user sets a password, creating the user if need be."

    def handle(self, *args: Any, **options: Any) -> None:
        self.stdout.write(password_link(self.user(options)))
