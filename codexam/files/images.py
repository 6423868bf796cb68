"""A PNG or JPEG file as a picture that each engine and browser shows alike.

It comes out upright, opaque, in 8-bit grey or RGB, and without the camera's notes, such as a place.
"""

import hashlib
import warnings
from contextlib import suppress
from functools import lru_cache
from io import BytesIO
from typing import Literal

from PIL import Image, ImageCms, ImageOps, UnidentifiedImageError

from codexam_renderer.pictures import KEY_LENGTH, Picture

MOST_PIXELS = 64_000_000
LONGEST_SIDE = 2000  # pixels that are kept, which is 300 to the inch across a page
_LARGEST_PNG = 1 << 20  # bytes; a larger one is a photograph or a scan, which suits JPEG
_SCREEN = 96  # pixels to the inch
_FINEST = 1200
_INCH = 25.4  # mm
TOO_MANY = f"it has more than {MOST_PIXELS // 10**6} million pixels"


class NoPicture(Exception):
    """With the cause, as a clause."""


@lru_cache(maxsize=16)  # a preview reads the spec again at each save
def picture_of(content: bytes) -> Picture:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of a size that is refused here, or of damaged notes
        try:
            return _converted(content)
        except UnidentifiedImageError:
            raise NoPicture("the file is neither a PNG nor a JPEG") from None
        except Image.DecompressionBombError:
            raise NoPicture(TOO_MANY) from None
        except (OSError, ValueError, SyntaxError, EOFError):
            raise NoPicture("the file is damaged") from None


def _converted(content: bytes) -> Picture:
    source = Image.open(BytesIO(content), formats=["PNG", "JPEG"])
    if source.width * source.height > MOST_PIXELS:
        raise NoPicture(TOO_MANY)
    longest = max(source.size) / _resolution(source) * _INCH
    source.draft(None, (LONGEST_SIDE, LONGEST_SIDE))
    ImageOps.exif_transpose(source, in_place=True)
    image = opaque(source)
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE), Image.Resampling.LANCZOS)
    image = _in_usual_colours(image, source.info.get("icc_profile"))
    image.info = {}

    form: Literal["png", "jpeg"] = "png" if source.format == "PNG" else "jpeg"
    encoded = _encoded(image, form)
    if form == "png" and len(encoded) > _LARGEST_PNG:
        form = "jpeg"
        encoded = _encoded(image, form)
    key = hashlib.sha256(content).hexdigest()[:KEY_LENGTH]
    pixel = longest / max(image.size)
    return Picture(key, form, pixel * image.width, pixel * image.height, encoded)


def _resolution(image: Image.Image) -> float:
    """A coarser one than a screen's is a program's default, and not the author's choice."""
    stated = float(image.info.get("dpi", (0,))[0])
    return stated if _SCREEN < stated <= _FINEST else _SCREEN


def opaque(image: Image.Image) -> Image.Image:
    """On white, as on paper."""
    if image.mode.startswith("I"):
        return _eight_bit_grey(image)
    if image.has_transparency_data:
        image = image.convert("RGBA")
        paper = Image.new("RGB", image.size, "white")
        paper.paste(image, mask=image)
        return paper
    if image.mode == "1":
        return image.convert("L")
    return image.convert("RGB") if image.mode == "P" else image


def _eight_bit_grey(image: Image.Image) -> Image.Image:
    """Pillow's own conversion would cut the levels off at 255."""
    levels = [level >> 8 for level in range(1 << 16)]
    if "transparency" in image.info:
        levels[image.info["transparency"]] = 255
    return image.convert("I").point(levels, "L")


def _in_usual_colours(image: Image.Image, profile: bytes | None) -> Image.Image:
    if image.mode == "L":
        return image
    if profile:
        with suppress(ImageCms.PyCMSError):  # a damaged profile, which viewers pass over too
            usual = ImageCms.createProfile("sRGB")
            converted = ImageCms.profileToProfile(image, BytesIO(profile), usual, outputMode="RGB")
            return converted or image
    return image.convert("RGB")


def _encoded(image: Image.Image, form: str) -> bytes:
    buffer = BytesIO()
    image.save(buffer, form, quality=88)
    return buffer.getvalue()
