"""Physics: pure functions over SI floats and numpy arrays. No Qt, no project, no display text."""
