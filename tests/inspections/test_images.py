import io

import pytest
from PIL import Image

from inspections import images
from inspections.images import PhotoError, clean_photo


def encoded(picture, form, **options):
    buffer = io.BytesIO()
    picture.save(buffer, form, **options)
    return buffer.getvalue()


def test_a_photo_is_turned_upright_and_loses_its_metadata():
    picture = Image.new("RGB", (80, 40), "blue")
    picture.paste("red", (0, 0, 40, 40))
    exif = Image.Exif()
    exif[0x0112] = 6  # the stored left edge is the top
    upload = encoded(picture, "JPEG", exif=exif, comment=b"private") + b"<script>"
    clean = clean_photo(upload)
    kept = Image.open(io.BytesIO(clean.image))
    assert kept.size == (clean.width, clean.height) == (40, 80)
    assert kept.getpixel((20, 10))[0] > 200
    assert not kept.getexif()
    assert b"private" not in clean.image
    assert b"<script>" not in clean.image


@pytest.mark.parametrize(
    ("picture", "form", "grey"),
    [
        (Image.new("RGBA", (9, 9), (0, 0, 0, 0)), "PNG", 255),
        (Image.new("I;16", (9, 9), 32896), "PNG", 128),
        (Image.new("CMYK", (9, 9), (0, 0, 0, 255)), "JPEG", 0),
        (Image.new("RGB", (9, 9), (90, 90, 90)), "WEBP", 90),
    ],
)
def test_other_colour_modes_keep_their_look(picture, form, grey):
    kept = Image.open(io.BytesIO(clean_photo(encoded(picture, form)).image))
    assert kept.getpixel((4, 4)) == pytest.approx((grey,) * 3, abs=3)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "not a JPEG"),
        (b"<svg xmlns='http://www.w3.org/2000/svg'/>", "not a JPEG"),
        (encoded(Image.new("P", (9, 9)), "GIF"), "not a JPEG"),
        (encoded(Image.effect_noise((200, 200), 50), "JPEG")[:3000], "cut short"),
        (encoded(Image.new("1", (9000, 8000)), "PNG"), "64 million pixels"),
    ],
    ids=["empty", "svg", "gif", "truncated", "huge"],
)
def test_what_is_not_a_usable_photo_is_refused(content, cause):
    with pytest.raises(PhotoError, match=cause):
        clean_photo(content)


def test_the_size_is_limited():
    with pytest.raises(PhotoError, match="25 MB"):
        clean_photo(bytes(images.MAX_BYTES + 1))
