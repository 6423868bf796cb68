"""All that chance has given to one student's problem."""

from collections.abc import Callable, Mapping

from pydantic import JsonValue

from codexam_solver.expressions.errors import Fault
from codexam_solver.stream import Stream

Record = Mapping[str, list[JsonValue]]  # for each place that draws, its values in order


class Draws:
    """With a stream it draws what its record lacks. Without one it only replays."""

    def __init__(self, record: Record, stream: Stream | None = None) -> None:
        self.record = {site: list(values) for site, values in record.items()}
        self._stream = stream

    def take(self, site: str, turn: int, draw: Callable[[Stream], JsonValue]) -> JsonValue:
        values = self.record.get(site, [])
        if turn < len(values):
            return values[turn]
        if self._stream is None:
            raise Fault("this was not drawn when the paper was issued.")
        value = draw(self._stream.branch(site, turn))
        self.record.setdefault(site, []).append(value)
        return value
