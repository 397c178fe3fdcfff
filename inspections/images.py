"""Checking an uploaded photo by its content, and making the copies that are kept.

A picture is held at full size once, and one at a time, which bounds the memory of a server's
process. `benchmarks/photos.py` measures it.
"""

import io
import math
import threading
from collections.abc import Callable
from dataclasses import dataclass

import pi_heif
from PIL import ExifTags, Image

MAX_BYTES = 25 * 1024 * 1024
MAX_PIXELS = 65_000_000  # A phone's "64 MP" is 9,248 x 6,936, or a little more.
_MAX_COSTLY_PIXELS = 32_000_000  # WebP and CMYK, whose decoders hold three or four copies.
_MAX_SIDE = 30_000  # Beyond any panorama. Decoders take memory by the row and the column too.
_KEPT_SIDE = 4096
_THUMBNAIL_SIDE = 800
_BAND_ROWS = 128
_FORMATS = ("JPEG", "PNG", "WEBP")
_UPRIGHT = {  # by EXIF orientation
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}
_one_at_a_time = threading.Lock()


class PhotoError(ValueError):
    """The upload cannot be used; the message says why."""


@dataclass(frozen=True)
class CleanPhoto:
    image: bytes
    thumbnail: bytes
    width: int
    height: int


def clean_photo(content: bytes) -> CleanPhoto:
    """An upright JPEG made from the pixels alone, so that nothing else in the upload is served."""
    _check_size(content)
    with _one_at_a_time:
        picture = _decoded(content)
        image, (width, height) = _jpeg(picture, quality=88), picture.size
        picture.thumbnail((_THUMBNAIL_SIDE, _THUMBNAIL_SIDE))
        return CleanPhoto(image, _jpeg(picture, quality=80), width, height)


def clean_logo(content: bytes) -> bytes:
    """As `clean_photo`, but a small PNG on white, since JPEG blurs lettering."""
    _check_size(content)
    with _one_at_a_time:
        picture, buffer = _decoded(content), io.BytesIO()
        picture.thumbnail((_THUMBNAIL_SIDE, _THUMBNAIL_SIDE))
        picture.save(buffer, "PNG")
        return buffer.getvalue()


def _check_size(content: bytes) -> None:
    if len(content) > MAX_BYTES:
        raise PhotoError(f"The photo is over the limit of {MAX_BYTES // 2**20} MB.")


def _decoded(content: bytes) -> Image.Image:
    """Upright, in RGB and at the size that is kept."""
    try:
        if pi_heif.get_file_mimetype(content).startswith("image/hei"):
            return _from_heic(content)
        picture, turn = _from_pillow(content)
        return picture if turn is None else picture.transpose(turn)
    except (PhotoError, MemoryError):
        raise
    except (Image.DecompressionBombError, Image.DecompressionBombWarning):
        raise _too_many(MAX_PIXELS) from None
    except Image.UnidentifiedImageError:
        raise PhotoError(
            "This is not a JPEG, HEIC, PNG or WebP picture, whatever its name."
        ) from None
    except Exception:  # Decoders raise errors of every kind at damaged files.
        raise PhotoError("The picture is damaged or was cut short.") from None


def _from_pillow(content: bytes) -> tuple[Image.Image, Image.Transpose | None]:
    with Image.open(io.BytesIO(content), formats=_FORMATS) as opened:
        costly = opened.format == "WEBP" or opened.mode == "CMYK"
        kept = _kept_size(opened.size, _MAX_COSTLY_PIXELS if costly else MAX_PIXELS)
        opened.draft(None, kept)  # A JPEG can be decoded at half its size, or less.
        opened.load()
        width = opened.width
        picture = _scaled(lambda top, end: opened.crop((0, top, width, end)), opened.size, kept)
        return picture, _turn(opened)


def _from_heic(content: bytes) -> Image.Image:
    """libheif turns it upright."""
    opened = pi_heif.open_heif(io.BytesIO(content), remove_stride=False)
    _kept_size(opened.size, MAX_PIXELS)  # before it is decoded, which may turn it
    pixels = memoryview(opened.data)
    (width, _), mode, stride = opened.size, opened.mode, opened.stride

    def rows(top: int, end: int) -> Image.Image:
        band = pixels[top * stride : end * stride]
        return Image.frombytes(mode, (width, end - top), band, "raw", mode, stride)

    return _scaled(rows, opened.size, _kept_size(opened.size, MAX_PIXELS))


def _kept_size(size: tuple[int, int], most_pixels: int) -> tuple[int, int]:
    if math.prod(size) > most_pixels:
        raise _too_many(most_pixels)
    if max(size) > _MAX_SIDE:
        raise PhotoError(f"The photo is over {_MAX_SIDE:,} pixels long. Make it smaller.")
    scale = min(1.0, _KEPT_SIDE / max(size))
    return max(1, round(size[0] * scale)), max(1, round(size[1] * scale))


def _too_many(most: int) -> PhotoError:
    return PhotoError(f"The photo has more than {most // 10**6} million pixels. Make it smaller.")


def _scaled(
    rows: Callable[[int, int], Image.Image], size: tuple[int, int], kept: tuple[int, int]
) -> Image.Image:
    """Band by band, as converting or scaling the whole would copy it."""
    (width, height), result = size, Image.new("RGB", kept)
    step = height / kept[1]
    reach = 2 * step + 1  # of the bicubic filter, in rows
    for top in range(0, kept[1], _BAND_ROWS):
        end = min(top + _BAND_ROWS, kept[1])
        start, stop = top * step, min(end * step, height)
        first, last = max(0, math.floor(start - reach)), min(height, math.ceil(stop + reach))
        box = (0, start - first, width, stop - first)
        result.paste(_on_white(rows(first, last)).resize((kept[0], end - top), box=box), (0, top))
    return result


def _turn(picture: Image.Image) -> Image.Transpose | None:
    """Only this tag is read: phones and editors often mistype others, which do not matter here."""
    try:
        return _UPRIGHT.get(picture.getexif().get(ExifTags.Base.Orientation, 1))
    except Exception:
        return None


def _on_white(picture: Image.Image) -> Image.Image:
    if picture.mode.startswith("I"):  # 16-bit grey, which a plain conversion would clip to white
        picture = picture.point(lambda level: level / 257).convert("L")
    if not picture.has_transparency_data:
        return picture.convert("RGB")
    white = Image.new("RGBA", picture.size, "white")
    return Image.alpha_composite(white, picture.convert("RGBA")).convert("RGB")


def _jpeg(picture: Image.Image, quality: int) -> bytes:
    buffer = io.BytesIO()
    picture.save(buffer, "JPEG", quality=quality)
    return buffer.getvalue()
