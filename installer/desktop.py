"""The Linux desktop entry, file type and icons, laid out as they go into ~/.local/share."""

import shutil
import subprocess
from pathlib import Path

from installer import HERE, icons


def write_desktop_files(share: Path) -> None:
    entry = HERE / "baling.desktop"
    if shutil.which("desktop-file-validate"):
        subprocess.run(["desktop-file-validate", entry], check=True)
    files = {
        "applications/baling.desktop": entry.read_bytes(),
        "mime/packages/baling.xml": (HERE / "baling-mime.xml").read_bytes(),
        "icons/hicolor/scalable/apps/baling.svg": icons.SVG.read_bytes(),
        **{f"icons/hicolor/{size}x{size}/apps/baling.png": icons.png(size) for size in icons.SIZES},
    }
    for place, content in files.items():
        (share / place).parent.mkdir(parents=True, exist_ok=True)
        (share / place).write_bytes(content)
