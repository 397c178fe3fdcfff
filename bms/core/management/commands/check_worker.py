import socket
from typing import Any

from django.core.management import BaseCommand, CommandError

from bms.core.models import Worker


class Command(BaseCommand):
    help = "Fail unless a worker or the scheduler on this machine has reported lately."
    requires_system_checks = ()

    def handle(self, *args: Any, **options: Any) -> None:
        if not Worker.alive().filter(name__startswith=f"{socket.gethostname()}:").exists():
            raise CommandError("No worker on this machine has reported lately.")
