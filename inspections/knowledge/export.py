from django.http import HttpResponse

from bms.core.tables import XLSX_TYPE
from inspections.knowledge.services import current_catalogue
from inspections.knowledge.workbook import write_workbook
from inspections.knowledge.yaml_file import write_yaml

FILE_TYPES = {"yaml": "application/yaml", "xlsx": XLSX_TYPE}


def download(file_type: str) -> HttpResponse:
    catalogue = current_catalogue()
    content = write_workbook(catalogue) if file_type == "xlsx" else write_yaml(catalogue).encode()
    headers = {"Content-Disposition": f'attachment; filename="knowledge-base.{file_type}"'}
    return HttpResponse(content, content_type=FILE_TYPES[file_type], headers=headers)
