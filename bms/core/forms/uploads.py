"""A small upload that the page itself carries from a preview to its confirmation."""

import base64
import binascii
from dataclasses import dataclass
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest

MOST_BYTES = 5 * 2**20  # In base64 it must still fit DATA_UPLOAD_MAX_MEMORY_SIZE.


@dataclass(frozen=True)
class Upload:
    name: str
    content: bytes


def upload_of(file: UploadedFile) -> Upload:
    if (file.size or 0) > MOST_BYTES:
        raise forms.ValidationError(
            {"file": f"The file is larger than the limit of {MOST_BYTES // 2**20} MB."}
        )
    return Upload(file.name or "", file.read())


class UploadForm(forms.Form):
    """After validation `upload` is the file just chosen, or else the one sent before.

    Nothing is stored on the server meanwhile, so an abandoned preview leaves nothing behind.
    """

    file = forms.FileField(required=False)
    kept_name = forms.CharField(required=False, widget=forms.HiddenInput)
    kept_content = forms.CharField(required=False, widget=forms.HiddenInput)

    def __init__(self, request: HttpRequest, **options: Any) -> None:
        posted = request.method == "POST"
        self._posted = request.POST.copy()
        super().__init__(self._posted if posted else None, request.FILES or None, **options)
        self.upload: Upload | None = None

    def clean(self) -> None:
        if file := self.cleaned_data.get("file"):
            self.upload = upload_of(file)
            self._posted["kept_name"] = self.upload.name
            self._posted["kept_content"] = base64.b64encode(self.upload.content).decode()
        elif kept := self.cleaned_data.get("kept_content"):
            try:
                self.upload = Upload(self.cleaned_data.get("kept_name", ""), base64.b64decode(kept))
            except (binascii.Error, ValueError):
                self.add_error("file", "Choose the file again.")
        elif "file" not in self.errors:
            self.add_error("file", "Choose a file.")
        if self.upload:
            self["file"].help_text = f"Leave this empty to go on with {self.upload.name}."
