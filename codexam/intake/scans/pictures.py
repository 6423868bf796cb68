"""The pages of a PDF or a picture file, one at a time and in grey."""

import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from io import BytesIO
from itertools import islice
from pathlib import Path

import pypdfium2
from PIL import Image, UnidentifiedImageError

from codexam.files.images import MOST_PIXELS, TOO_MANY, NoPicture, opaque

_RENDERED = 2800  # pixels along a PDF's page, which is 240 to the inch on A4
_COARSEST = 1600  # a PDF's picture with fewer pixels is no scan of the whole page
_LONGEST = 4200  # a longer picture is reduced
_FORMATS = ["JPEG", "PNG", "TIFF"]
_DAMAGED = "the file is damaged"


@dataclass(frozen=True)
class Picture:
    grey: Image.Image
    is_one_bit: bool  # as it was scanned


def page_count(path: Path) -> int:
    """Raises `NoPicture`."""
    with _explaining():
        if _is_pdf(path):
            with closing(pypdfium2.PdfDocument(path)) as whole:
                return len(whole)
        with Image.open(path, formats=_FORMATS) as image:
            return int(getattr(image, "n_frames", 1)) if image.format == "TIFF" else 1


def picture(path: Path, index: int) -> Picture:
    """Raises `NoPicture`. The file is opened anew, as pdfium keeps all that it has read."""
    with _explaining():
        if _is_pdf(path):
            with closing(pypdfium2.PdfDocument(path)) as whole:
                page = whole[index]
                jpeg = _only_jpeg(page)
                return _decoded(BytesIO(jpeg), 0) if jpeg else _rendered(page)
        return _decoded(path, index)


def _decoded(file: Path | BytesIO, index: int) -> Picture:
    with Image.open(file, formats=_FORMATS) as image:
        image.seek(index)
        if image.width * image.height > MOST_PIXELS:
            raise NoPicture(TOO_MANY)
        grey = opaque(image).convert("L")
        return Picture(grey.reduce(-(-max(grey.size) // _LONGEST)), image.mode == "1")


def _only_jpeg(page: pypdfium2.PdfPage) -> bytes | None:
    """Most scanned pages are one JPEG, which is decoded in a fraction of the time of rendering."""
    objects = list(islice(page.get_objects(), 2))
    if len(objects) != 1 or pypdfium2.raw.FPDFPage_GetAnnotCount(page):
        return None
    (image,) = objects
    is_jpeg = isinstance(image, pypdfium2.PdfImage) and image.get_filters() == ["DCTDecode"]
    return bytes(image.get_data()) if is_jpeg else None


def _is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(5) == b"%PDF-"


def _rendered(page: pypdfium2.PdfPage) -> Picture:
    images = list(page.get_objects(filter=[pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))
    sizes = [image.get_px_size() for image in images]
    if any(width * height > MOST_PIXELS for width, height in sizes):
        raise NoPicture(TOO_MANY)
    scanned = max((max(size) for size in sizes), default=0)
    pixels = scanned if _COARSEST < scanned < _RENDERED else _RENDERED
    bitmap = page.render(scale=pixels / max(page.get_size()), grayscale=True)
    is_one_bit = any(image.get_metadata().bits_per_pixel == 1 for image in images)
    return Picture(bitmap.to_pil().copy(), is_one_bit)


@contextmanager
def _explaining() -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of a size that is refused here, or of damaged notes
        try:
            yield
        except UnidentifiedImageError:
            raise NoPicture("the file is damaged, or no PDF, TIFF, JPEG or PNG") from None
        except Image.DecompressionBombError:
            raise NoPicture(TOO_MANY) from None
        except pypdfium2.PdfiumError:
            raise NoPicture(f"{_DAMAGED}, or has a password") from None
        except (OSError, ValueError, SyntaxError, EOFError, TypeError, KeyError):
            raise NoPicture(_DAMAGED) from None
