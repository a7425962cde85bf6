"""Reading and writing whole files, with a plain reason when that fails."""

import errno
import os
import shutil
import stat
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from models.text import Refusal, Text, Words, tr

MOST_BYTES = 20 * 1024 * 1024

_REASONS = {
    errno.ENOENT: tr("There is no such file or folder."),
    errno.ENOTDIR: tr("There is no such file or folder."),
    errno.EACCES: tr("Access is denied. It may be read-only, or open in another program."),
    errno.EPERM: tr("Access is denied. It may be read-only, or open in another program."),
    errno.EROFS: tr("The disk is read-only."),
    errno.ENOSPC: tr("The disk is full."),
    errno.EISDIR: tr("It is a folder, not a file."),
}


class FileError(Refusal):
    """A file cannot be read or written. The reason names the file and the cause."""


def unreadable(path: Path, cause: Words) -> FileError:
    return FileError(tr("{path} cannot be read. {cause}", path=str(path), cause=cause))


def too_large() -> Text:
    return tr("It is larger than the limit of {most} MB.", most=MOST_BYTES >> 20)


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise unreadable(path, _cause(error)) from error
    if len(content) > MOST_BYTES:
        raise unreadable(path, too_large())
    return content


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A draft to write, which then takes the place of `path` in one step. If anything fails, the old file stays."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".baling-{uuid.uuid4().hex[:12]}.tmp"
    try:
        # A rename would go through where writing may not: over a read-only file, or over a device.
        if target.exists() and not (target.is_file() and target.stat().st_mode & stat.S_IWUSR):
            raise OSError(errno.EISDIR if target.is_dir() else errno.EACCES, "")
        draft.touch(exist_ok=False)
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        if target.exists():
            with suppress(OSError):  # FAT and some network drives keep no modes
                shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise FileError(tr("{path} cannot be written. {cause}", path=str(path), cause=_cause(error))) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def _cause(error: OSError) -> Words:
    return _REASONS.get(error.errno or 0) or error.strerror or str(error)
