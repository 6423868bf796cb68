import struct
import zlib
from io import BytesIO

import numpy as np
import pytest
from PIL import Image

from codexam.files.images import NoPicture, picture_of


def saved(image, form, **options):
    image.save(buffer := BytesIO(), form, **options)
    return buffer.getvalue()


def shown(content):
    return Image.open(BytesIO(picture_of(content).content))


def test_a_photo_is_turned_upright_and_loses_its_notes():
    photo = Image.new("RGB", (80, 40), "white")
    photo.paste("black", (0, 0, 40, 40))
    exif = Image.Exif()
    exif[0x0112] = 6  # EXIF 2.3: the first column is the top
    exif[0x010F] = "Camera maker"
    content = saved(photo, "JPEG", exif=exif, comment="Private")
    upright, picture = shown(content).convert("L"), picture_of(content)
    assert upright.size == (40, 80)
    assert upright.getpixel((20, 10)) < 10 < 245 < upright.getpixel((20, 70))
    assert picture.height == pytest.approx(2 * picture.width)
    assert b"Camera maker" not in picture.content and b"Private" not in picture.content


@pytest.mark.parametrize(
    ("mode", "colour", "form", "options", "expected"),
    [
        ("CMYK", (0, 255, 255, 0), "JPEG", {}, (255, 0, 0)),
        ("I;16", 0x4000, "PNG", {}, (64, 64, 64)),
        ("I;16", 0x4000, "PNG", {"transparency": 0x4000}, (255, 255, 255)),
        ("RGBA", (0, 0, 0, 0), "PNG", {}, (255, 255, 255)),
        ("RGBA", (255, 0, 0, 128), "PNG", {}, (255, 127, 127)),
        ("LA", (0, 128), "PNG", {}, (127, 127, 127)),
        ("P", (0, 0, 255), "PNG", {}, (0, 0, 255)),
        ("P", (0, 0, 255), "PNG", {"transparency": 0}, (255, 255, 255)),
        ("1", 0, "PNG", {}, (0, 0, 0)),
        ("RGB", (0, 0, 255), "JPEG", {"icc_profile": b"damaged"}, (0, 0, 255)),
    ],
)
def test_colours_come_out_as_on_white_paper(mode, colour, form, options, expected):
    image = shown(saved(Image.new(mode, (16, 16), colour), form, **options))
    assert image.mode in ("L", "RGB")
    assert image.convert("RGB").getpixel((8, 8)) == pytest.approx(expected, abs=3)


@pytest.mark.parametrize(("dpi", "inches"), [(300, 2), (72, 600 / 96), (0, 600 / 96)])
def test_a_fine_resolution_gives_the_size(dpi, inches):
    picture = picture_of(saved(Image.new("L", (600, 300)), "PNG", dpi=(dpi, dpi)))
    assert picture.width == pytest.approx(25.4 * inches, rel=1e-3)


@pytest.mark.parametrize(("size", "kept"), [((6000, 3000), (2000, 1000)), ((1, 9000), (1, 2000))])
def test_a_large_picture_keeps_2000_pixels(size, kept):
    assert shown(saved(Image.new("L", size), "JPEG")).size == kept


def test_a_scan_in_png_becomes_a_jpeg():
    noise = np.random.default_rng(0).integers(0, 256, (700, 700, 3), dtype=np.uint8)
    assert shown(saved(Image.fromarray(noise), "PNG")).format == "JPEG"


@pytest.mark.parametrize("side", [9000, 12_000, 100_000])
def test_too_many_pixels_are_refused_by_the_header(side):
    png = saved(Image.new("L", (1, 1)), "PNG")
    header = b"IHDR" + struct.pack(">II", side, side) + png[24:29]
    with pytest.raises(NoPicture, match="64 million pixels"):
        picture_of(png[:12] + header + struct.pack(">I", zlib.crc32(header)) + png[33:])


@pytest.mark.parametrize("content", [b"", b"<svg/>", saved(Image.new("L", (4, 4)), "GIF")])
def test_other_formats_are_refused(content):
    with pytest.raises(NoPicture, match="neither a PNG nor a JPEG"):
        picture_of(content)


@pytest.mark.parametrize("form", ["PNG", "JPEG"])
def test_half_a_file_is_refused(form):
    content = saved(Image.radial_gradient("L"), form)
    with pytest.raises(NoPicture, match="damaged"):
        picture_of(content[: len(content) // 2])
