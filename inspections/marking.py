"""Drawing a photo's marks on a copy of it. static/onsite/marks.js draws the same shapes."""

import io
import math
from collections.abc import Iterator
from typing import IO

from PIL import Image, ImageDraw

from inspections.models import Photo
from inspections.specs.marks import Mark

_LARGEST_SIDE = 2048
# Yellow edged with black shows on any ground, and in grey print. Widths are of the longer side.
_PENS = (("black", 0.014), ("#ffe600", 0.008))
_BARB, _BARB_ANGLE = 0.05, 0.5
_Line = list[tuple[float, float]]


def marked_picture(photo: Photo, small: bool) -> IO[bytes]:
    """A JPEG. Raises FileNotFoundError where the server has lost the file."""
    file = (photo.thumbnail if small else photo.image).open("rb")
    if not photo.marks:
        return file
    with file, Image.open(file) as picture:
        picture.thumbnail((_LARGEST_SIDE, _LARGEST_SIDE), reducing_gap=1)
        marks = map(Mark.model_validate, photo.marks)
        lines = [line for mark in marks for line in _lines(mark, *picture.size)]
        pen = ImageDraw.Draw(picture)
        for colour, share in _PENS:
            width = max(1, round(share * max(picture.size)))
            for line in lines:
                pen.line(line, colour, width)
                for point in line:
                    pen.circle(point, (width - 1) / 2, colour)
        output = io.BytesIO()
        picture.save(output, "JPEG", quality=88)
    output.seek(0)
    return output


def _lines(mark: Mark, width: int, height: int) -> Iterator[_Line]:
    points = [(x * width, y * height) for x, y in mark.points]
    (x0, y0), (x1, y1) = points[0], points[-1]
    if mark.kind == "ring":
        turns = (step * math.tau / 48 for step in range(49))
        yield [
            ((x0 + x1 + (x1 - x0) * math.cos(t)) / 2, (y0 + y1 + (y1 - y0) * math.sin(t)) / 2)
            for t in turns
        ]
        return
    yield points
    if mark.kind == "arrow":
        back, length = math.atan2(y0 - y1, x0 - x1), _BARB * max(width, height)
        for angle in (back - _BARB_ANGLE, back + _BARB_ANGLE):
            yield [(x1, y1), (x1 + length * math.cos(angle), y1 + length * math.sin(angle))]
