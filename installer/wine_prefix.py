"""A Wine prefix with Python for Windows and the Windows wheels of Baling's dependencies, kept in the user's cache."""

import filecmp
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from installer import CONSTRAINTS
from installer.dependencies import declared
from installer.windows_python import install_python

_PREFIX = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "baling-wine")
_SYSTEM = _PREFIX / "drive_c/windows/system32"
PYTHON = _PREFIX / "drive_c/Python/python.exe"
_PACKAGES = PYTHON.parent / "Lib/site-packages"

ENVIRONMENT = {key: value for key, value in os.environ.items() if not key.startswith(("QT_", "OPENBLAS_"))} | {
    "WINEPREFIX": str(_PREFIX),
    "WINEDEBUG": "-all",
    # No offer to fetch .NET or a browser, no debugger's dialog, nothing in the Linux menu; our libraries before Wine's.
    "WINEDLLOVERRIDES": "mscoree,mshtml,winedbg.exe,winemenubuilder.exe=;ucrtbase,mscms=n,b",
}

_FOR_WINDOWS = ("--only-binary=:all:", "--platform=win_amd64", "--python-version=3.11")
_ONLY_ON_WINDOWS = ("colorama", "pefile", "pywin32-ctypes")  # pip reads markers as for Linux, whatever the platform
# Windows' libraries for text codecs and colour profiles, which Wine 8 lacks in whole or part, and who loads each.
_STAND_INS = {"icuuc.dll": "PySide6/Qt6Core.dll", "mscms.dll": "PySide6/plugins/platforms/qwindows.dll"}
# python-calamine calls ProcessPrng, which Wine 8 lacks too. RtlGenRandom, exported by this name, does the same.
_RANDOM_BYTES = ".globl ProcessPrng\nProcessPrng:\njmp SystemFunction036\n"
# The virtual screen has no window manager, and Wine would wait two seconds for one whenever a window closes.
_UNMANAGED = ["wine", "reg", "add", r"HKCU\Software\Wine\X11 Driver", "/v", "Managed", "/d", "N", "/f"]


def prepare() -> None:
    """Does only what is missing or out of date."""
    if not PYTHON.exists():
        print(f"Setting up Wine in {_PREFIX}.", flush=True)
        _create()
    requirements = [*declared("test", "bundle"), *_ONLY_ON_WINDOWS]
    wanted, record = "\n".join([*requirements, CONSTRAINTS.read_text(encoding="utf-8")]), _PACKAGES / "installed.txt"
    if not record.exists() or record.read_text(encoding="utf-8") != wanted:
        shutil.rmtree(_PACKAGES, ignore_errors=True)
        _pip("install", "--no-compile", "--target", _PACKAGES, *_FOR_WINDOWS, "-c", CONSTRAINTS, *requirements)
        for library, user in _STAND_INS.items():
            _write_stand_in(library, _answering_none(library, _PACKAGES / user))
        _write_stand_in("bcryptprimitives.dll", _RANDOM_BYTES, _SYSTEM / "advapi32.dll")
        record.write_text(wanted, encoding="utf-8")


def borrowed_files(bundle: Path) -> list[str]:
    """Those that are copies of a file in Wine's system folder. On Windows they would hide the real ones."""
    system = {path.name.lower(): path for path in _SYSTEM.iterdir() if path.is_file()}
    namesakes = (path for path in bundle.rglob("*") if path.name.lower() in system)
    return [path.name for path in namesakes if filecmp.cmp(path, system[path.name.lower()], shallow=False)]


def _create() -> None:
    _PREFIX.mkdir(parents=True, exist_ok=True)
    for command in (["wineboot", "--init"], ["wine", "winecfg", "-v", "win10"], _UNMANAGED):
        subprocess.run(command, env=ENVIRONMENT, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    install_python(PYTHON.parent, _SYSTEM)


def _answering_none(library: str, user: Path) -> str:
    """Assembly in which each function that `user` imports from `library` returns 0."""
    headers = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", user], text=True)
    imports = headers.partition(f"DLL Name: {library}")[2].partition("\n\n")[0]
    labels = "".join(f".globl {name}\n{name}:\n" for name in re.findall(r"^\s+\w+\s+\d+\s+(\w+)$", imports, re.M))
    return f"{labels}xor %eax, %eax\nret\n"


def _write_stand_in(library: str, assembly: str, *linked: Path) -> None:
    with tempfile.NamedTemporaryFile(suffix=".o") as code:
        subprocess.run(["x86_64-w64-mingw32-as", "-o", code.name], input=assembly, text=True, check=True)
        options = ["--shared", "--export-all-symbols", "--entry=0", f"--output={_SYSTEM / library}"]
        subprocess.run(["x86_64-w64-mingw32-ld", *options, code.name, *linked], check=True)


def _pip(*arguments: str | Path) -> None:
    subprocess.run([sys.executable, "-m", "pip", "--quiet", *arguments], check=True)
