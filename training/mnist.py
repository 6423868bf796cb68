"""MNIST's digits, as large as the drawn ones, and again as a thin pen would have left them."""

from pathlib import Path

import numpy as np
from PIL import Image
from scipy.ndimage import distance_transform_edt
from skimage.morphology import skeletonize

from training.strokes import INSIDE, SIDE, Glyph


def digits(folder: Path) -> tuple[list[Glyph], list[int]]:
    pictures = np.fromfile(folder / "train-images-idx3-ubyte", np.uint8, offset=16)
    labels = np.fromfile(folder / "train-labels-idx1-ubyte", np.uint8, offset=8)
    return [_fitted(picture) for picture in pictures.reshape(-1, 28, 28)], labels.tolist()


def thinned(glyph: Glyph, rng: np.random.Generator) -> Glyph:
    """Along the middle of its strokes."""
    distance = distance_transform_edt(~skeletonize(glyph > 140))
    ink = np.clip((rng.uniform(1.6, 3) - distance) / 1.5, 0, 1)
    return (255 * ink).astype(np.uint8)


def _fitted(picture: Glyph) -> Glyph:
    image = Image.fromarray(picture)
    image = image.crop(image.getbbox())
    scale = INSIDE / max(image.size)
    width, height = (max(1, round(side * scale)) for side in image.size)
    canvas = Image.new("L", (SIDE, SIDE))
    corner = ((SIDE - width) // 2, (SIDE - height) // 2)
    canvas.paste(image.resize((width, height), Image.Resampling.BICUBIC), corner)
    return np.asarray(canvas)
