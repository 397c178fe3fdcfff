import atexit
import os
import shutil
import tempfile

from tests.services import POSTGRES_URL

os.environ["BMS_DATA_DIR"] = tempfile.mkdtemp(prefix="bms-test-")
atexit.register(shutil.rmtree, os.environ["BMS_DATA_DIR"], ignore_errors=True)
if os.environ.get("BMS_TEST_ON") == "postgres":
    os.environ["DATABASE_URL"] = POSTGRES_URL

from bms.site.settings import *  # noqa: E402, F403
from bms.site.settings import DATA_DIR, DATABASES  # noqa: E402

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
REDIS_URL = ""
WHITENOISE_AUTOREFRESH = True
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, as in use: the live server's threads each need a connection of their own.
    DATABASES["default"]["TEST"] = {"NAME": DATA_DIR / "test.sqlite3"}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
