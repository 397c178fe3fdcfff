from collections.abc import Mapping
from typing import IO, Any

from django.conf import settings
from rest_framework import parsers
from rest_framework.exceptions import ParseError

from bms.core.json_input import JSONInputError, read_json


class JSONParser(parsers.JSONParser):
    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        try:
            return read_json(stream, settings.DATA_UPLOAD_MAX_MEMORY_SIZE)
        except JSONInputError as error:
            raise ParseError(str(error)) from error
