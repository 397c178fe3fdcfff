"""A form for any spec. Rows are added and removed by the server, so it needs no script."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from copy import deepcopy
from typing import Any

from django.http import HttpRequest
from django.template.loader import render_to_string
from pydantic import BaseModel, ValidationError

from bms.core.api.serializers import adapter_for
from bms.core.forms.customary import shape_in
from bms.core.forms.nodes import Choices, TreeBuilder
from bms.core.forms.posted import for_validation, typed_values
from bms.core.forms.reading import Reading, range_fault
from bms.core.forms.shapes import Shape, shape_of
from bms.core.models import Conflict, StaleVersion
from bms.core.owner_settings import CURRENCY
from bms.core.sentences import in_system
from bms.core.spec import dotted, problems_of


def system_of(request: HttpRequest) -> str:
    """The units of a form: those in which it was shown, if it is posted, or else the user's."""
    if request.method == "POST":
        return "us" if request.POST.get("#units") == "us" else "metric"
    return getattr(getattr(request, "user", None), "units", "metric")


class SpecForm:
    """`{{ form }}` draws the inputs; `form_page` is a whole page around them.

    `exclude` names paths that are not shown. At the top level they keep their initial values.
    `version` is the record's; after a post, `form.version` is the one that the user saw.

    In `data`, numbers are metric and text is as typed, in the units of `system`. A post names the
    system in which it was shown. One that does not is metric, but for the groups `once_converted`.
    """

    once_converted: Collection[str] = ()

    def __init__(
        self,
        spec: Any,
        request: HttpRequest,
        initial: BaseModel | Mapping[str, Any] | None = None,
        *,
        version: int | None = None,
        choices: Choices | None = None,
        exclude: Collection[str] = (),
    ) -> None:
        self.system = system_of(request)
        self._spec, self._shape = spec, shape_in(spec, self.system)
        self._choices, self._exclude = choices or {}, exclude
        self._errors: dict[str, list[str]] = {}
        self._unreadable: dict[str, str] = {}
        self.version = version
        self.value: Any = None
        self.data: dict[str, Any] = (
            initial.model_dump(mode="json")
            if isinstance(initial, BaseModel)
            else dict(initial or {})
        )
        self._initial = deepcopy(self.data) if request.method == "POST" else self.data
        self._submitted = request.method == "POST"
        if self._submitted:
            self._take(request)
            return
        for name, member in self.shape.members.items():
            if member.required and member.item and member.item.kind == "group":
                self.data.setdefault(name, [{}])

    def _take(self, request: HttpRequest) -> None:
        post = request.POST
        typed = typed_values(self._shape.member_for(self.data), post)
        if "#units" not in post and getattr(getattr(request, "user", None), "units", "") == "us":
            groups = {name: typed[name] for name in self.once_converted if name in typed}
            typed |= Reading(shape_in(self._spec, "us"), self._initial).metric(groups)
        self.data |= {name: value for name, value in typed.items() if name not in self._exclude}
        seen = post.get("#version", "")
        if seen.isdecimal() and len(seen) < 10:
            self.version = int(seen)
        self._submitted = not any(button in post for button in ("#add", "#remove", "#refresh"))
        if path := post.get("#add"):
            kind = post.get(f"{path}.#kind")
            if (rows := self._rows_at(path)) is not None:
                rows.append({"kind": kind} if kind else {})
        path, _, row = post.get("#remove", "").rpartition(".")
        if row.isdecimal() and (rows := self._rows_at(path)):
            del rows[int(row) : int(row) + 1]

    def _rows_at(self, path: str) -> list[Any] | None:
        place: Any = self.data
        try:
            for step in path.split("."):
                place = place[int(step) if isinstance(place, list) else step]
        except (LookupError, TypeError, ValueError):
            return None
        return place if isinstance(place, list) else None

    @property
    def shape(self) -> Shape:
        return self._shape.member_for(self.data)

    @property
    def errors(self) -> Mapping[str, list[str]]:
        return self._errors

    def cleaned(self) -> Any:
        """The metric values for the spec."""
        return self._read()[0]

    def _read(self) -> tuple[Any, dict[str, str]]:
        reading = Reading(self._shape, self._initial)
        data = reading.metric(self.data) if self.system == "us" else self.data
        return for_validation(shape_of(self._spec), data), reading.faults

    def is_valid(self) -> bool:
        """Whether the form was saved with good values, which are then in `value`."""
        if not self._submitted:
            return False
        data, self._unreadable = self.cleaned(), self._read()[1]
        try:
            self.value = adapter_for(self._spec).validate_python(data)
        except ValidationError as error:
            self._add_problems(error, data)
        return not self._errors

    @contextmanager
    def showing_errors(self) -> Iterator[None]:
        """Put what a service refuses on the form, and go on after the block."""
        try:
            yield
        except ValidationError as error:
            self._add_problems(error, None)
        except StaleVersion as error:
            self.version = error.current
            self.add_error(
                "",
                f"{error} What you typed is still here. Look at their change in another tab; "
                "saving again replaces it.",
            )
        except Conflict as error:
            self.add_error("", str(error))

    def add_error(self, path: str, message: str) -> None:
        if self.system == "us":
            message = self._unreadable.get(path) or (
                range_fault(message, self._shape.at(path, self.data))
                or in_system(message, self.system, self.data)
            )
        self._errors.setdefault(path, []).append(message)

    def _add_problems(self, error: ValidationError, data: Any) -> None:
        for place, cause in problems_of(error, data):
            self.add_error(dotted(place), cause)

    def __html__(self) -> str:
        unplaced = dict(self._errors)
        units = {"money": CURRENCY.read().code}
        root = TreeBuilder(self._choices, self._exclude, units, unplaced).node(
            self._shape, self.data
        )
        general = [f"{path}: {m}" if path else m for path, each in unplaced.items() for m in each]
        context = {"node": root, "general": general, "version": self.version}
        return render_to_string("core/spec/form.html", context)

    def __str__(self) -> str:
        return self.__html__()
