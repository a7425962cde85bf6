"""Builds the Windows installer on Linux and tries it under Wine. With arguments, runs Windows' Python on them."""

import os
import shutil
import subprocess
import sys

from installer import BUNDLE, ROOT
from installer.nsis import SETUP, compile_installer
from installer.wine_prefix import ENVIRONMENT, PYTHON, borrowed_files, prepare

_PACKAGES = {
    "wine": "wine wine64 fonts-dejavu-core fonts-liberation",
    "x86_64-w64-mingw32-ld": "binutils-mingw-w64-x86-64",
    "makensis": "nsis",
    "xvfb-run": "xvfb xauth",
}
_OWN_SCREEN = "BALING_WINE_SCREEN"


def main() -> None:
    if missing := [packages for tool, packages in _PACKAGES.items() if not shutil.which(tool)]:
        sys.exit(f"Tools are missing. On Debian: sudo apt install {' '.join(missing)}")
    if not PYTHON.exists() and not shutil.which("micromamba"):
        sys.exit("The first run needs micromamba, to fetch Python for Windows: https://mamba.readthedocs.io")
    if _OWN_SCREEN not in os.environ:  # the checks press keys, which must not reach the desktop's windows
        screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24"]
        os.execvpe(screen[0], [*screen, sys.executable, *sys.orig_argv[1:]], os.environ | {_OWN_SCREEN: "1"})
    prepare()
    if sys.argv[1:]:
        _python(*sys.argv[1:])
        return
    print("Building the bundle.", flush=True)
    _python("-c", "from installer.build_bundle import freeze; freeze()")
    if borrowed := borrowed_files(BUNDLE):
        sys.exit(f"Failed: the bundle holds files of Wine's system folder: {', '.join(borrowed)}")
    print("It holds none of Wine's libraries or their stand-ins. Compiling the installer.", flush=True)
    compile_installer("makensis", SETUP)
    _python("-m", "installer.check_setup")
    print(
        f"{SETUP.relative_to(ROOT)}: {SETUP.stat().st_size / 1e6:.0f} MB. It passed under Wine, which is not Windows."
    )


def _python(*arguments: str) -> None:
    """Through pipes: under Wine, Python does not start when a stream is a plain file."""
    command = ["wine", str(PYTHON), "-u", *arguments]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, cwd=ROOT, env=ENVIRONMENT, stdin=pipe, stdout=pipe, stderr=subprocess.STDOUT) as run:
        assert run.stdin and run.stdout
        run.stdin.close()
        while chunk := os.read(run.stdout.fileno(), 4096):
            sys.stdout.buffer.write(chunk)
            sys.stdout.flush()
    if run.returncode:
        sys.exit(run.returncode)


if __name__ == "__main__":
    main()
