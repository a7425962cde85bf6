"""The data files that every installation must hold."""

from pathlib import Path

from installer import ROOT

_FOLDERS = {"resources": "resources", "docs": "resources/docs"}


def data_files() -> dict[Path, Path]:
    """Each file's place in an installation, and its source in the checkout."""
    return {
        place / source.relative_to(ROOT / folder): source
        for folder, place in _FOLDERS.items()
        for source in sorted((ROOT / folder).rglob("*"))
        if source.is_file() and source.suffix not in (".py", ".pyc") and not source.name.startswith(".")
    }
