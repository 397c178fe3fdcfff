"""Marks drawn on a photo. They are kept beside the picture, which stays as it was taken."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from bms.core.spec import Number, Spec, entry, refuse

MOST_MARKS, MOST_POINTS = 50, 500
_Share = Annotated[Number, Field(ge=0, le=1)]


class Mark(Spec):
    """An arrow from its tail to its tip, a ring between two corners, or a freehand line."""

    kind: Literal["arrow", "ring", "line"] = entry("Kind")
    points: tuple[tuple[_Share, _Share], ...] = entry(
        "Points",
        hint="Shares of the upright picture's width and height, from its top left corner.",
        most=MOST_POINTS,
    )

    @model_validator(mode="after")
    def _has_its_points(self) -> Self:
        if self.kind != "line" and len(self.points) != 2:
            refuse("points", "An arrow or a ring has two points.")
        if len(self.points) < 2:
            refuse("points", "A line has at least two points.")
        return self


Marks = Annotated[tuple[Mark, ...], Field(max_length=MOST_MARKS)]
