"""Commands that measure Baling and write the figures in its documentation."""
