"""Picked elements, and what to do with them."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils import timezone

from bms.bridges.specs.girder import FACE_LABELS, BoxGirder
from bms.core.sentences import in_system
from bms.core.units import counterpart

_TESTS = ("girder_visual", "girder_half_cell")
_FINDINGS = {"": "Not tested", "no": "No corrosion", "yes": "Corrosion"}


class PickForm(forms.Form):
    """`purpose` is "zone" or "results"; the other one's fields are then not needed."""

    start = forms.FloatField()
    end = forms.FloatField()
    faces = forms.MultipleChoiceField(
        choices=FACE_LABELS.items(), widget=forms.CheckboxSelectMultiple
    )
    zone = forms.CharField(
        max_length=80,
        required=False,
        widget=forms.TextInput({"list": "zones"}),
        help_text="One of the zones, or a name for a new one.",
    )
    version = forms.IntegerField(required=False, widget=forms.HiddenInput)
    date = forms.DateField(
        required=False,
        initial=timezone.localdate,
        widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"),
    )
    girder_visual = forms.ChoiceField(label="By eye", choices=_FINDINGS.items(), required=False)
    girder_half_cell = forms.ChoiceField(
        label="By half-cell", choices=_FINDINGS.items(), required=False
    )

    def __init__(
        self,
        girder: BoxGirder,
        version: int,
        system: str,
        data: QueryDict | None = None,
        purpose: str = "",
    ) -> None:
        super().__init__(data, label_suffix="", initial={"version": version, "faces": ["deck"]})
        self._girder, self._purpose = girder, purpose
        self.system, self._unit = system, counterpart("m", system)
        self.fields["start"].label = f"From ({self._unit.name})"
        self.fields["end"].label = f"To ({self._unit.name})"
        self.fields["zone"].required = purpose == "zone"
        self.fields["date"].required = purpose == "results"

    @property
    def indicated(self) -> dict[str, bool]:
        return {kind: found == "yes" for kind in _TESTS if (found := self.cleaned_data.get(kind))}

    def clean_start(self) -> float:
        return self._in_metres(self.cleaned_data["start"])

    def clean_end(self) -> float:
        return self._in_metres(self.cleaned_data["end"])

    def _in_metres(self, typed: float) -> float:
        if self._unit.size == 1:
            return typed
        # The views give an element's edge to a hundredth of a foot, and the girder's end too.
        end, size = self._girder.length, self._unit.size
        return end if 0 < typed - end / size < 0.01 else float(f"{typed * size:.15g}")

    def add_error(self, field: str | None, error: Any) -> None:
        if isinstance(error, str):
            error = in_system(error, self.system, self._girder)
        super().add_error(field, error)

    def clean(self) -> None:
        data: dict[str, Any] = self.cleaned_data
        if not self.errors:
            problems = self._girder.range_problems(data["start"], data["end"], data["faces"])
            for (field,), cause in list(problems):
                self.add_error(str(field), cause)
        if self._purpose == "results" and not self.indicated:
            self.add_error("girder_visual", "Give the result of at least one test.")
