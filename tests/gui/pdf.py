"""Reads a PDF back, with a library that is no part of Qt."""

from pypdfium2 import PdfDocument, raw

from models.report.geometry import Box

_KERNING = 0.6  # points: letters farther apart than this are of different words


def pages_of(path):
    """The text of each page, in the order in which it was drawn."""
    return [" ".join(text for text, _ in page) for page in _pages(path)]


def words_of(path):
    """The box of each word, in points from the top left."""
    return [box for page in _pages(path) for _, box in page]


def _pages(path):
    with PdfDocument(path.read_bytes()) as document:
        return [[_word(letters) for letters in _runs(page)] for page in document]


def _runs(page):
    """Not by PDFium's own spaces: it takes a page with one narrow column for vertical writing."""
    text, height, runs, last = page.get_textpage(), page.get_height(), [], None
    for index in range(text.count_chars()):
        if raw.FPDFText_IsGenerated(text, index):
            continue
        letter = "-" if raw.FPDFText_IsHyphen(text, index) else chr(raw.FPDFText_GetUnicode(text, index))
        left, bottom, right, top = text.get_charbox(index, loose=True)
        box = Box(left, height - top, right, height - bottom)
        if letter.isspace():
            last = None
            continue
        if last is None or not _follows(last, box):
            runs.append([])
        runs[-1].append((letter, last := box))
    return runs


def _follows(last, box):
    """Along a line, or up an axis."""
    level = abs(box.bottom - last.bottom) < _KERNING
    upward = abs(box.right - last.right) < _KERNING and box.top < last.top
    return (level or upward) and last.grown(_KERNING).overlaps(box)


def _word(letters):
    left, top, right, bottom = zip(*(box for _, box in letters), strict=True)
    return "".join(letter for letter, _ in letters), Box(min(left), min(top), max(right), max(bottom))
