"""Where data lives, and the secret key kept there."""

import os
import secrets
import tempfile
from pathlib import Path

from platformdirs import user_data_path


def data_dir() -> Path:
    return Path(os.environ.get("BMS_DATA_DIR") or user_data_path("concrete-bms")).resolve()


def secret_key() -> str:
    """The configured or stored key; for commands that store nothing, one that is thrown away."""
    if key := os.environ.get("BMS_SECRET_KEY"):
        return key
    try:
        return (data_dir() / "secret-key").read_text().strip()
    except OSError:
        return secrets.token_urlsafe(50)


def prepare_process(*, stores_data: bool = True) -> None:
    """Call before Django or NumPy is loaded."""
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "bms.site.settings")
    # Jobs run side by side in processes; threads inside each would only compete for the cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if not stores_data:
        return
    folder = data_dir()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    key_file = folder / "secret-key"
    if os.environ.get("BMS_SECRET_KEY") or key_file.exists():
        return
    # Linking a finished file lets processes that start together agree on one key.
    with tempfile.NamedTemporaryFile("w", dir=folder) as draft:
        draft.write(secrets.token_urlsafe(50))
        draft.flush()
        try:
            os.link(draft.name, key_file)
        except FileExistsError:
            pass
        except OSError:  # A file system without links.
            key_file.write_text(secrets.token_urlsafe(50))
