"""Text whose cells are parted by spaces, as programs print it and as it is copied from a PDF."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice, pairwise
from typing import NamedTuple

from models.importing.cells import is_number, is_unit
from models.importing.grid import HEAD_ROWS, MOST_COLUMNS, gathered

_PHRASE = re.compile(r'"[^"]*"|[^ ]+(?: [^ ]+)*')
_WORD = re.compile(r'"[^"]*"|[^ ]+')
_WORD_AND_UNIT = re.compile(r"(?:10 (?=[Kk]))?[^ ]+(?: [(\[][^()\[\]]*[)\]])*")
_UP_TO_UNIT = re.compile(r"[^ ][^)\]]*[)\]]?")
_SINGLE_SPACE = re.compile("[^ ] [^ ]")
_ONLY_NUMBERS = re.compile("[-0-9., ]*")
_LONGEST_LINE = 20 * MOST_COLUMNS


class _Piece(NamedTuple):
    start: int
    end: int
    text: str


def rows(text: str) -> Iterator[list[str]]:
    length = len(gathered([line] for line in io.StringIO(text)))  # refuses a long table before the slow work
    lines = [line.expandtabs().rstrip() for line in islice(io.StringIO(text), length)]
    pieces = [_pieces(line) for line in lines]
    data = [row for row in pieces if _is_data(row)]
    counts = Counter(map(len, data))
    count = max(counts, key=lambda count: (counts[count] > 1, count), default=0)
    spans = _spans([row for row in data if len(row) == count])
    for line, row in zip(lines, pieces, strict=True):
        ways = [row]
        if not any(is_number(piece.text) for piece in row):
            ways += [_found(_WORD_AND_UNIT, line), _found(_UP_TO_UNIT, line)]
        fitting = next((way for way in ways if len(way) == count), None)
        # A line that fits no columns stays whole, so that it is a title or an error but never a shifted row.
        yield [piece.text for piece in fitting] if fitting else _placed(row, spans) or [line]


def clean_rows(text: str) -> Iterator[list[str]]:
    """The lines in which every comma could be part of a number, and so not a delimiter."""
    for line in filter(None, text.split("\n")):
        row = [piece.text for piece in _pieces(line)]
        yield row if all(is_number(cell) and cell == cell.strip(",") for cell in row if "," in cell) else []


def _found(pattern: re.Pattern[str], line: str, start: int = 0, end: int = _LONGEST_LINE) -> list[_Piece]:
    matches = islice(pattern.finditer(line, start, end), MOST_COLUMNS)
    return [_Piece(*match.span(), match[0].strip('"')) for match in matches]


def _pieces(line: str) -> list[_Piece]:
    """Parted by wide gaps, and by single spaces too where these stand between numbers."""
    phrases = _found(_PHRASE, line)
    if not _SINGLE_SPACE.search(line):
        return phrases
    if len(phrases) == 1 and _ONLY_NUMBERS.fullmatch(line):
        return _found(_WORD, line)
    pieces: list[_Piece] = []
    for phrase in phrases:
        words: list[_Piece] = []
        for word in _found(_WORD, line, phrase.start, phrase.end):
            if words and is_number(words[-1].text) and is_unit(word.text):
                word = _Piece(words[-1].start, word.end, f"{words.pop().text} {word.text}")
            words.append(word)
        with_thousands = len(phrases) > 1 and is_number(phrase.text)
        pieces += words if _is_data(words) and not with_thousands else [phrase]
    return pieces


def _is_data(row: list[_Piece]) -> bool:
    return len(list(islice((piece for piece in row if is_number(piece.text)), 2))) > 1


def _spans(full_rows: list[list[_Piece]]) -> list[tuple[int, int]]:
    """Where each column begins and ends, if the rows are lined up with gaps that could show an empty cell."""
    columns = zip(*full_rows[:HEAD_ROWS], strict=True)
    spans = [(min(piece.start for piece in column), max(piece.end for piece in column)) for column in columns]
    return spans if all(left[1] + 1 < right[0] for left, right in pairwise(spans)) else []


def _placed(row: list[_Piece], spans: list[tuple[int, int]]) -> list[str]:
    """Each piece in the one column that it stands in, or for a heading, nearest to."""
    cells = [""] * len(spans)
    for piece in row if spans else ():
        gaps = [max(start - piece.end, piece.start - end) for start, end in spans]
        column = gaps.index(min(gaps))
        if cells[column] or (is_number(piece.text) and sum(gap < 0 for gap in gaps) != 1):
            return []
        cells[column] = piece.text
    return cells
