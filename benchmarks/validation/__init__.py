"""Baling against published examples and measurements: `python -m benchmarks.validation` writes the page."""
