"""The cross-section at midspan."""

import math
from collections.abc import Mapping

from bms.bridges.specs.prestressed import PrestressedGirder
from bms.bridges.specs.strands import StrandRow
from reliability.concrete.members.drawing import Drawing, sheet

_PITCH, _EDGE = 51, 45  # mm, as drawn: the real ones are not entered.


def drawing_of(spec: PrestressedGirder, diameters: Mapping[str, float]) -> Drawing:
    form, deck = spec.shape.form, spec.deck_thickness or 0
    width, depth = (
        round(max(form.width, 1000 * spec.carried_width * bool(deck))),
        round(form.depth + deck),
    )
    drawing, middle, notes = sheet(width, depth, room=(520, 420)), width / 2, []
    if deck:
        drawing.box("concrete", 0, 0, width, deck)
    for contour in (form.outer, *form.voids):
        sides = [*contour.points, *((-half, height) for half, height in contour.points[::-1])]
        points = [(middle + contour.centre + half, depth - height) for half, height in sides]
        drawing.path("concrete" if contour is form.outer else "void", points, closed=True)
    for row in spec.strands:
        share = float(row.area_share(diameters[row.name]))
        _draw_row(drawing, row, form.solid(row.height), (middle, depth - row.height), share)
        draped = ", draped" * bool(row.end_height) + f", {row.debonded} debonded" * bool(
            row.debonded
        )
        notes.append((depth - row.height, row.name, f"{row.count} Ø{row.diameter:g} mm{draped}"))
    if links := spec.links:
        notes.append(
            (
                depth - form.depth / 2,
                links.name,
                f"{links.legs} Ø{links.diameter:g} at {links.spacing:g}",
            )
        )
    return drawing.annotated(width, depth, notes)


def _draw_row(
    drawing: Drawing,
    row: StrandRow,
    solid: list[tuple[float, float]],
    at: tuple[float, float],
    share: float,
) -> None:
    """A duct is drawn as one tendon."""
    size = row.duct or row.diameter
    each, extra = divmod(1 if row.duct else row.count, len(solid))
    for index, (left, right) in enumerate(solid):
        if count := each + (index < extra):
            reach = max(min(_PITCH * (count - 1), right - left - 2 * _EDGE), 0) / 2
            centre = at[0] + (left + right) / 2
            drawing.bars(
                (centre - reach, centre + reach), count, at[1], size, size * math.sqrt(share)
            )
