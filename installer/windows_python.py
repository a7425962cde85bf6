"""Fetches conda-forge's Python for Windows and Microsoft's C runtime, on Linux."""

import json
import shutil
import subprocess
import tempfile
from pathlib import Path

_PACKAGES = ("python=3.11.16", "ucrt=10.0.26100.0")
_C_RUNTIME = "ucrtbase.dll"  # Wine's lacks numpy's complex functions
_PART_OF_WINDOWS = (_C_RUNTIME, "api-ms-win-")


def install_python(home: Path, system: Path) -> None:
    """Lays Python out as python.org does, so that it needs no activation, and puts the C runtime in `system`."""
    with tempfile.TemporaryDirectory() as name:
        fetched, python = Path(name, "fetched"), Path(name, "python")
        options = ["--quiet", "--yes", "--platform=win-64", "--override-channels", "--channel=conda-forge"]
        subprocess.run(["micromamba", "create", *options, "--prefix", fetched, *_PACKAGES], check=True)
        shutil.copy(fetched / _C_RUNTIME, system)
        for folder in ("DLLs", "Lib"):
            shutil.copytree(fetched / folder, python / folder)
        for pattern in ("*.exe", "*.dll", "Library/bin/*.dll"):
            for path in fetched.glob(pattern):
                if not path.name.startswith(_PART_OF_WINDOWS):
                    shutil.copy(path, python)
        (python / "LICENSE.txt").write_text(_licences(fetched), encoding="utf-8")
        shutil.move(python, home)  # last, so that a failed download leaves no half of a Python


def _licences(environment: Path) -> str:
    """Python's and those of the libraries that come with it, for the bundle's notices."""
    sections = []
    for record in sorted(environment.glob("conda-meta/*.json")):
        package = json.loads(record.read_text(encoding="utf-8"))
        if not any(file.endswith(".dll") for file in package["files"]):
            continue
        files = Path(package["extracted_package_dir"], "info/licenses").rglob("*")
        texts = [path for path in sorted(files) if path.is_file() and path.suffix.lower() not in (".docx", ".rtf")]
        sections.append(f"--- {package['name']} {package['version']}: {package['license']} ---")
        sections += [path.read_text(encoding="utf-8", errors="replace") for path in texts]
    return "\n\n".join(sections)
