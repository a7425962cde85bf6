"""What is to be read from a sheet. Recognition proposes it, and a user may correct it."""

from collections.abc import Mapping
from dataclasses import dataclass

from models.importing.header import Header
from models.text import Text
from models.units import Unit


@dataclass(frozen=True)
class Source:
    """Where one of the table's columns comes from. While it has a doubt, its column or its unit is still open."""

    column: int | None = None
    unit: Unit | None = None
    assumed: bool = False  # the file states no unit
    doubt: Text | None = None


@dataclass(frozen=True)
class Layout:
    header: Header
    sources: Mapping[str, Source]  # by key
    first_row: int
    last_row: int | None = None  # None leaves out the notes under the table
    mark: str | None = None  # None settles the decimal mark from the numbers

    @property
    def columns(self) -> dict[str, int]:
        return {key: source.column for key, source in self.sources.items() if source.column is not None}
