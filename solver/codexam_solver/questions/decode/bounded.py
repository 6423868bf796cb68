"""What the methods share that take no erasures, and are sure of errors up to the code's radius."""

from abc import abstractmethod

from codexam_solver.faults import Refusal
from codexam_solver.questions.decode.decoding import Decoding


class BoundedDecoding(Decoding):
    @abstractmethod
    def require_code(self) -> None:
        """Raises a `Refusal` unless the method suits the code."""

    @property
    def radius(self) -> int:
        return self.code.radius

    def errors_to_draw(self) -> int:
        self._require(self.keys.erasures, "erasures")
        errors, most = self.keys.errors, self.radius
        if errors is None:
            if not (most or self.fails):
                raise Refusal(
                    "this code corrects no errors. Use one with a larger distance.", "ask"
                )
            return most + self.fails
        if self.fails and errors <= most:
            raise Refusal(f"up to {most} errors are always corrected. Try {most + 1}.", "errors")
        if errors > most and not self.fails:
            cause = f"the method is sure to correct at most {most}."
            raise Refusal(f"{cause} Ask for fewer, or add 'outcome: failure'.", "errors")
        return errors

    def validate(self) -> None:
        self._require(len(self.received.erased), "received")
        super().validate()

    def _require(self, erasures: int | None, key: str) -> None:
        self.require_code()
        if erasures:
            raise Refusal(f"'{self.method}' takes no erasures. Ask for errors only.", key)
