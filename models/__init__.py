"""The project and what is made from it. Only `models.api` is public."""

__version__ = "1.0.0"
