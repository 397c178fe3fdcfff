from typing import Any

from django import forms

from bms.exchange.documents.formats import ACCEPTED, MAX_BYTES
from bms.exchange.documents.models import Kind


class DescriptionForm(forms.Form):
    title = forms.CharField(max_length=200)
    kind = forms.ChoiceField(choices=Kind.choices)
    issued = forms.DateField(
        label="Date on the document",
        required=False,
        widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"),
    )


class ChangeForm(DescriptionForm):
    version = forms.IntegerField(required=False, widget=forms.HiddenInput)


class _SeveralFiles(forms.FileInput):
    allow_multiple_selected = True


class UploadForm(DescriptionForm):
    """`file` is cleaned to a list. Each is checked as it is stored, so one fault stops no other."""

    file = forms.Field(
        label="Files",
        widget=_SeveralFiles,
        help_text=f"{ACCEPTED}. Up to {MAX_BYTES // 2**20} MB each.",
        error_messages={"required": "Choose a file."},
    )
    title = forms.CharField(max_length=200, required=False, help_text="If empty, the file's name.")
    field_order = ("file", "kind", "title", "issued")


class PhotoForm(forms.Form):
    file = forms.FileField(
        label="Upload a photo",
        required=False,
        widget=forms.FileInput({"accept": "image/*"}),
        help_text="JPEG, HEIC, PNG or WebP, up to 25 MB. A view from the side shows most.",
    )
    caption = forms.CharField(max_length=200, required=False)
    photo = forms.IntegerField(required=False, widget=forms.HiddenInput)

    def clean(self) -> dict[str, Any]:
        if not (self.errors or self.cleaned_data["file"] or self.cleaned_data["photo"]):
            self.add_error("file", "Choose a photo.")
        return self.cleaned_data


class OwnerForm(forms.Form):
    name = forms.CharField(label="Owner's name", max_length=200, required=False)
    logo = forms.FileField(
        required=False,
        widget=forms.FileInput({"accept": "image/png,image/jpeg,image/webp"}),
        help_text="PNG, JPEG or WebP. It is printed on white, up to 45 mm wide and 16 mm high.",
    )
    remove_logo = forms.BooleanField(label="Remove the logo", required=False)
