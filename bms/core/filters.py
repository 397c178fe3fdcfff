"""What the filters of all lists share."""

import re
from collections.abc import Iterable
from typing import Any

from django import forms
from django.forms.utils import flatatt
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django_filters import rest_framework as filters

_LARGEST = 2**62


class IdFilter(filters.NumberFilter):
    """Refuses a number that no database column can hold, on which SQLite would fail."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, min_value=-_LARGEST, max_value=_LARGEST, **kwargs)


# Both write their own options: a template for each of hundreds would double a list's time.
class Choosing(forms.Widget):
    """A choice among the values in use. One that the address names is always among them."""

    def __init__(self, values: Iterable[str]) -> None:
        super().__init__()
        self.values = set(values)

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        options = format_html_join(
            "",
            '<option value="{0}"{1}>{0}</option>',
            ((each, " selected" * (each == value)) for each in _in_order({*self.values, value})),
        )
        start = flatatt(self.build_attrs({"name": name}, attrs))
        return format_html('<select{}><option value="">Any</option>{}</select>', start, options)


class Suggesting(forms.TextInput):
    """Free text, with the values in use as suggestions."""

    def __init__(self, values: Iterable[str]) -> None:
        super().__init__({"autocomplete": "off"})
        self.values = set(values)

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        box = super().render(name, value, (attrs or {}) | {"list": f"{name}-values"}, renderer)
        options = format_html_join("", '<option value="{}">', zip(_in_order(self.values)))
        return format_html('{}<datalist id="{}-values">{}</datalist>', box, name, options)


def _in_order(values: Iterable[str | None]) -> list[str]:
    """District 2 comes before district 10."""

    def key(text: str) -> tuple[str, str]:
        return re.sub(r"\d+", lambda number: number[0].zfill(12), text.casefold()), text

    return sorted(filter(None, values), key=key)
