"""An engine that hands the documents whose letters or figures it cannot set to another."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING

from codexam_renderer import pdf
from codexam_renderer.engines.base import Engine, TypesetError

if TYPE_CHECKING:
    from codexam_renderer.document import Document
    from codexam_renderer.typesetter import Typesetter


@dataclass(frozen=True)
class WithFallback:
    first: Engine
    second: Engine

    @property
    def name(self) -> str:
        return self.first.name

    @property
    def batch_size(self) -> int:
        return self.first.batch_size

    def obstacle(self) -> str | None:
        return self.first.obstacle()

    def can_set(self, text: str) -> bool:
        return self.first.can_set(text) or self.second.can_set(text)

    def can_draw(self) -> bool:
        return self.first.can_draw() or self.second.can_draw()

    def compile(self, typesetter: Typesetter, documents: Sequence[Document]) -> pdf.Volume:
        def engine_for(index: int) -> Engine:
            if typesetter.latex_layout.needs_tikz(documents[index]) and not self.first.can_draw():
                return self.second
            source = typesetter.latex(documents[index])
            letters = "" if source.isascii() else "".join(set(re.findall(r"[^\0-~]", source)))
            return self.first if self.first.can_set(letters) else self.second

        volumes = []
        for engine, same in groupby(range(len(documents)), engine_for):
            indices = list(same)
            for start in indices[:: engine.batch_size]:
                stop = min(start + engine.batch_size, indices[-1] + 1)
                try:
                    volumes.append(engine.compile(typesetter, documents[start:stop]))
                except TypesetError as error:
                    raise TypesetError(start + error.index, *error.args[1:]) from None
        return pdf.joined(volumes)
