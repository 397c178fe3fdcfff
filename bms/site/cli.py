"""The `bms` command."""

import io
import sys

from bms import __version__
from bms.core.starting import may_start_a_site
from bms.core.supervising import CHILD_FLAG, supervise
from bms.site.environment import data_dir, prepare_process


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.encoding.lower() != "utf-8":
        sys.stdout.reconfigure(errors="replace")  # Results have the likes of ² and β.
    command = sys.argv[1] if len(sys.argv) > 1 else "help"
    if command in ("version", "--version"):
        print(__version__)
        return
    if command in ("work", "schedule") and CHILD_FLAG not in sys.argv:
        sys.exit(supervise(sys.argv[1:]))
    if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.errors == "strict":
        # On Windows, output to a file or a pipe is in a code page that lacks most letters.
        sys.stdout.reconfigure(errors="backslashreplace")
    only_looks = {"--check", "--help", "-h"} & set(sys.argv)
    try:
        prepare_process(stores_data=may_start_a_site(command) and not only_looks)
    except OSError as error:
        sys.exit(f"Cannot use the data folder {data_dir()}: {error.strerror}. Set BMS_DATA_DIR.")

    from django.core.management import execute_from_command_line

    if sys.argv[1:] in ([], ["help"], ["--help"], ["-h"]):
        from bms.site.usage import usage

        print(usage())
        return
    execute_from_command_line(["bms", *sys.argv[1:]])
