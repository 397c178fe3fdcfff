"""What `bms --help` prints: our commands by task, and Django's by name alone."""

import textwrap

import django
from django.conf import settings
from django.core.management import get_commands, load_command_class

from bms import __version__

# A command of ours that is not named here comes under the last heading.
_TASKS = {
    "Start": ("serve", "demo"),
    "Calculate": ("assess", "rate", "programme", "fit_chlorides", "solve"),
    "Bring data in and out": ("import_inventory", "undo_import", "export_snbi"),
    "Keep data safe": ("backup", "restore"),
    "Accounts": ("password_link", "changepassword", "create_token"),
    "Run a site": ("work", "schedule", "check_worker"),
}
_WIDTH, _NAME_WIDTH = 100, 20


def usage() -> str:
    django.setup()
    commands = get_commands()
    ours = {name: app for name, app in commands.items() if app in settings.PROJECT_APPS}
    tasks = {title: list(names) for title, names in _TASKS.items()}
    named = {name for names in tasks.values() for name in names}
    tasks["Run a site"] += sorted(ours.keys() - named)
    lines = [f"Concrete BMS {__version__}. Usage: bms COMMAND [OPTIONS]"]
    for title, names in tasks.items():
        lines += ["", title]
        for name in names:
            what = load_command_class(ours[name], name).help
            lines.append(_wrapped(what, f"  {name}".ljust(_NAME_WIDTH - 1) + " ", _NAME_WIDTH))
    others = ", ".join(sorted(commands.keys() - ours.keys()))
    lines += ["", "`bms COMMAND --help` gives a command's options. Try `bms serve --demo` first."]
    return "\n".join([*lines, "", _wrapped(f"Django's own also work: {others}.", "", 2)])


def _wrapped(text: str, start: str, indent: int) -> str:
    return textwrap.fill(text, _WIDTH, initial_indent=start, subsequent_indent=" " * indent)
