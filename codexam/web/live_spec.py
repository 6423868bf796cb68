"""A spec that is being written: read again after each save, with the last good one kept."""

import asyncio
from collections.abc import Iterable
from pathlib import Path

from codexam.files import assuming
from codexam.files.watching import Stamps, restamped, watching
from codexam.spec import load_spec
from codexam.spec.phrases import Phrases
from codexam.web.practice import Offer, Topic, offer_of, practice_page
from codexam.web.threads import maths

_SETTLING = 0.04  # seconds; a save can take several steps, between which the file is empty or gone


class LiveSpec:
    """Looks at the files when it is asked, so an idle server does nothing."""

    def __init__(self, path: Path, encoding: str | None) -> None:
        self.path, self.encoding = path, encoding
        self.good = Offer(Phrases({}), "", {})  # without topics until a reading succeeds
        self.error: Exception | None = None  # of the last reading
        self.warnings: list[str] = []
        self.files: Stamps = {}
        self.readings = 0
        self._lock = asyncio.Lock()
        self._read()

    async def offered(self) -> Offer:
        await self.refresh()
        return self.good

    async def refresh(self) -> None:
        async with self._lock:
            if restamped(self.files) != self.files:
                await asyncio.sleep(_SETTLING)
                await maths(self._read)

    def _read(self) -> None:
        with assuming(self.encoding) as warnings, watching() as files:
            try:
                self._take_over()
                self.error = None
            except Exception as error:  # whatever a half-written spec causes, the server goes on
                self.error = error
        self.warnings, self.files = warnings, files
        self.readings += 1

    def _take_over(self) -> None:
        offer = offer_of(load_spec(self.path))
        for topic in offer.topics.values():
            _prepare(topic, self.good.topics.values())
        if not self.good.topics:  # then the problems that can be worded are better than none
            self.good = offer
        for name, topic in offer.topics.items():
            practice_page(name, topic, topic.draw("1"))
        self.good = offer


def _prepare(topic: Topic, earlier: Iterable[Topic]) -> None:
    """A dealer's trial draws are most of a reading, so an unchanged problem keeps its dealer."""
    same = next((each for each in earlier if each.plan == topic.plan), topic)
    topic.dealer = same.dealer
