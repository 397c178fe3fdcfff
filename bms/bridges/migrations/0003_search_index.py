import logging
from typing import Any

from django.db import DatabaseError, migrations, transaction


def _add_index(apps: Any, editor: Any) -> None:
    if editor.connection.vendor != "postgresql":
        return
    try:
        with transaction.atomic():
            editor.execute("CREATE EXTENSION IF NOT EXISTS pg_trgm")
    except DatabaseError as error:
        logging.getLogger("bms").warning("Search will be slow without pg_trgm: %s", error)
        return
    editor.execute(
        "CREATE INDEX bridge_search ON bridges_bridge USING gin (search_text gin_trgm_ops)"
    )


class Migration(migrations.Migration):
    dependencies = [("bridges", "0002_search")]
    operations = [migrations.RunPython(_add_index, migrations.RunPython.noop)]
