from collections.abc import Iterator
from itertools import groupby
from typing import Any

from django import forms
from django.http import HttpRequest

from bms.core.forms import SpecForm
from bms.core.forms.uploads import UploadForm
from inspections.knowledge.catalogue import Catalogue
from inspections.knowledge.entries import Entry
from inspections.knowledge.models import EntryRow


class EntryForm(SpecForm):
    """An entry's own fields, and in `matrices` a choice for each cell of its rows."""

    def __init__(
        self, kind: type[Entry], request: HttpRequest, catalogue: Catalogue, row: EntryRow | None
    ) -> None:
        super().__init__(
            kind,
            request,
            row.spec if row else {link: {} for link in kind.links},
            version=row.version if row else None,
            exclude=(*kind.links, "code") if row else kind.links,
        )
        self._kind, self._catalogue = kind, catalogue
        for link in kind.links:
            sent = catalogue.of_kind(link).keys() & request.POST.keys()
            self.data[link] |= {code: request.POST[code] for code in sent}

    def matrices(self) -> Iterator[dict[str, Any]]:
        for link in self._kind.links:
            groups = []
            for title, others in groupby(self._catalogue.of_kind(link).values(), lambda e: e.group):
                cells = [(other, self.data[link].get(other.code, "none")) for other in others]
                groups.append((title, sum(strength != "none" for _, strength in cells), cells))
            yield {"title": self._kind.model_fields[link].title, "groups": groups}


class ImportForm(UploadForm):
    delete_others = forms.BooleanField(
        label="Delete entries that the file lacks",
        required=False,
        help_text="Only of the kinds that it holds.",
    )
