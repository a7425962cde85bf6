"""Rewrites docs/validation.md."""

from benchmarks.validation.page import PAGE, page

PAGE.write_text(page(), encoding="utf-8", newline="\n")
print(f"Wrote {PAGE}")
