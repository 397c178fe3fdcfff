"""What the filters of all lists share."""

from typing import Any

from django_filters import rest_framework as filters

_LARGEST = 2**62


class IdFilter(filters.NumberFilter):
    """Refuses a number that no database column can hold, on which SQLite would fail."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, min_value=-_LARGEST, max_value=_LARGEST, **kwargs)
