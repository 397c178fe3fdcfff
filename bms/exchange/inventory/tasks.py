from typing import Any

from bms.core.jobs import JobError, Run
from bms.core.tables import TableError
from bms.exchange.inventory import importing
from bms.exchange.inventory.models import InventoryImport


def import_inventory(run: Run, import_id: int) -> dict[str, Any] | None:
    upload = InventoryImport.objects.filter(pk=import_id, job=run.job).first()
    if upload is None or not upload.file:
        raise JobError("The import was discarded or started anew.")
    try:
        importing.import_rows(upload, upload.file.path, run.progress, run.writing)
    except TableError as error:
        raise JobError(str(error)) from error
    importing.follow_up(upload, run.progress)
    with run.finishing() as result:
        result.update(importing.finish(upload))
    return None
