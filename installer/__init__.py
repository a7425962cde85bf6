"""Builds and checks what is shipped. Run the commands from the checkout's root, as `python -m installer.NAME`."""

import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
CONSTRAINTS = HERE / "constraints.txt"
WORK = ROOT / "build"
ICON = WORK / "baling.ico"
BUNDLE = ROOT / "dist" / "baling"
WINDOWED = "baling-window"  # the Windows program that opens no console
WINDOWS = sys.platform == "win32"
