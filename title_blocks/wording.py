"""What this package says to the user, in both languages."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Wording:
    en: str
    uk: str

    def text(self, language: str) -> str:
        return self.uk if language == "uk" else self.en


class BlockError(ValueError):
    """A profile or a cell's text cannot be used. `subject` names the file or the cell."""

    def __init__(self, subject: str, en: str, uk: str) -> None:
        super().__init__(f"{subject}: {en}")
        self.subject = subject
        self.wording = Wording(en, uk)
