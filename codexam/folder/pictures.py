"""A picture as `exam.json` holds it, so that the folder needs nothing from beside the spec."""

from base64 import b64encode
from typing import Annotated, Literal

from pydantic import Base64Bytes, BaseModel, Field

from codexam_renderer.pictures import Picture


class StoredPicture(BaseModel):
    key: Annotated[str, Field(pattern="^[0-9a-f]+$")]  # it becomes part of a file's name
    format: Literal["png", "jpeg"]
    width: Annotated[float, Field(gt=0)]
    height: Annotated[float, Field(gt=0)]
    content: Base64Bytes

    @property
    def picture(self) -> Picture:
        return Picture(self.key, self.format, self.width, self.height, self.content)


def as_json(picture: Picture) -> dict[str, object]:
    return vars(picture) | {"content": b64encode(picture.content).decode()}
