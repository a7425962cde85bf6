"""Builds the wheel, installs it in a new environment outside the checkout, and uses it there."""

import subprocess
import sys
import sysconfig
import tempfile
import venv
from pathlib import Path

from installer import CONSTRAINTS, ROOT
from installer.smoke import check_installation


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        _pip(Path(sys.executable), "wheel", "--no-deps", "--wheel-dir", folder, ROOT)
        (wheel,) = folder.glob("*.whl")
        environment = folder / "environment"
        venv.create(environment, with_pip=True)
        paths = sysconfig.get_paths("venv", vars={"base": str(environment)})
        scripts = Path(paths["scripts"])
        _pip(scripts / "python", "install", "--constraint", CONSTRAINTS, wheel)
        check_installation(scripts / "baling", Path(paths["purelib"]))


def _pip(python: Path, *arguments: str | Path) -> None:
    subprocess.run([python, "-m", "pip", "--quiet", *arguments], check=True)


if __name__ == "__main__":
    main()
