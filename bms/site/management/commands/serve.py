import os
import secrets
import threading
from argparse import ArgumentParser
from contextlib import suppress
from functools import partial
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.core.management.sql import emit_post_migrate_signal
from django.core.wsgi import get_wsgi_application
from waitress import create_server

from bms.core.commands import DatabaseCommand
from bms.core.jobs import processes
from bms.core.models import Job, Role, User
from bms.core.supervising import keep_running
from bms.site.demo import services as demo


class Command(DatabaseCommand):
    help = "Start the site and its workers on this machine."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--demo", action="store_true", help="Load the example county, unless it was removed."
        )
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument(
            "--no-workers", action="store_true", help="Leave jobs to `bms work` and `bms schedule`."
        )

    def handle(self, *args: Any, **options: Any) -> None:
        port = options["port"]
        if not 0 < port < 2**16:
            raise CommandError("--port must be from 1 to 65535.")
        address = f"http://127.0.0.1:{port}"
        if not os.environ.get("BMS_URL"):
            os.environ["BMS_URL"] = settings.SITE_URL = address
        try:
            server = create_server(
                get_wsgi_application(),
                host="127.0.0.1",
                port=port,
                threads=8,
                # Only a proxy on this machine can connect, and Django reads its headers.
                clear_untrusted_proxy_headers=False,
            )
        except OSError as error:
            raise CommandError(
                f"Cannot listen on port {port}: {error.strerror}. Choose another with --port."
            ) from error
        # An upgrade may bring new shipped data, such as the knowledge base, with no migration.
        emit_post_migrate_signal(0, False, "default")
        signing_in = _how_to_sign_in()
        if options["demo"] and not demo.was_ever_loaded():
            demo.load(demo.first_admin())
        elif options["demo"] and not demo.is_loaded():
            self.stdout.write("The example county was removed. To have it back: bms demo load")
        if not options["no_workers"]:
            keep_running("work", "--queues", Job.Queue.INTERACTIVE)
            keep_running("work")
            scheduler = partial(processes.schedule, replaceable=False)
            threading.Thread(target=scheduler, daemon=True).start()
        self.stdout.write(f"The site is at {address}/ and its data in {settings.DATA_DIR}")
        self.stdout.write(signing_in)
        self.stdout.flush()
        with suppress(KeyboardInterrupt):
            server.run()


def _how_to_sign_in() -> str:
    """Give the first admin a new password at each start, until it is used or changed."""
    admin = User.objects.filter(username="admin").first() or User(username="admin", role=Role.ADMIN)
    marker = settings.DATA_DIR / "generated-password-hash"
    generated = marker.exists() and marker.read_text() == admin.password
    chosen = admin.pk and admin.has_usable_password() and not generated
    if chosen or User.objects.exclude(last_login=None).exists():
        return "Sign in as before. If the password is lost, run: bms changepassword admin"
    password = secrets.token_urlsafe(12)
    admin.set_password(password)
    admin.save()
    marker.write_text(admin.password)
    return f"Sign in with\n  Username: admin\n  Password: {password}"
