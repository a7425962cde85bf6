"""Fails when a dependency of the program, its tests or its linters is not installed at a pinned version."""

import sys

from installer import CONSTRAINTS
from installer.dependencies import needed


def main() -> None:
    installed = {f"{name}=={each.version}" for name, each in needed("test", "lint").items()}
    if loose := installed.difference(CONSTRAINTS.read_text(encoding="utf-8").splitlines()):
        sys.exit(f"Not in {CONSTRAINTS.name}: {' '.join(sorted(loose))}")
    print(f"All {len(installed)} dependencies are pinned.")


if __name__ == "__main__":
    main()
