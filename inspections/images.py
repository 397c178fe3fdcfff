"""Checking an uploaded photo by its content, and making the copies that are kept."""

import io
from dataclasses import dataclass

from PIL import Image, ImageOps

MAX_BYTES = 25 * 1024 * 1024
MAX_PIXELS = 64_000_000
_KEPT_SIDE = 4096
_THUMBNAIL_SIDE = 800
_FORMATS = ("JPEG", "PNG", "WEBP")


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
    if len(content) > MAX_BYTES:
        raise PhotoError(f"The photo is over the limit of {MAX_BYTES // 2**20} MB.")
    picture = _decoded(content)
    picture.thumbnail((_KEPT_SIDE, _KEPT_SIDE))
    image, (width, height) = _jpeg(picture, quality=88), picture.size
    picture.thumbnail((_THUMBNAIL_SIDE, _THUMBNAIL_SIDE))
    return CleanPhoto(image, _jpeg(picture, quality=80), width, height)


def _decoded(content: bytes) -> Image.Image:
    too_many = f"The photo has more than {MAX_PIXELS // 10**6} million pixels. Make it smaller."
    try:
        with Image.open(io.BytesIO(content), formats=_FORMATS) as opened:
            if opened.width * opened.height > MAX_PIXELS:
                raise PhotoError(too_many)
            return _on_white(ImageOps.exif_transpose(opened))
    except PhotoError:
        raise
    except (Image.DecompressionBombError, Image.DecompressionBombWarning):
        raise PhotoError(too_many) from None
    except Image.UnidentifiedImageError:
        raise PhotoError("This is not a JPEG, PNG or WebP picture, whatever its name.") from None
    except (OSError, ValueError, SyntaxError):
        raise PhotoError("The picture is damaged or was cut short.") from None


def _on_white(picture: Image.Image) -> Image.Image:
    if picture.mode.startswith("I"):  # 16-bit grey, which a plain conversion would clip to white
        picture = picture.point(lambda level: level / 257).convert("L")
    if not picture.has_transparency_data:
        return picture.convert("RGB")
    white = Image.new("RGBA", picture.size, "white")
    return Image.alpha_composite(white, picture.convert("RGBA")).convert("RGB")


def _jpeg(picture: Image.Image, quality: int) -> bytes:
    picture.info.clear()
    buffer = io.BytesIO()
    picture.save(buffer, "JPEG", quality=quality)
    return buffer.getvalue()
