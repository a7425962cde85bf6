"""From a variant's inputs to the objects of `calc`, with the estimators for what is left empty."""

from models.ship import estimates

__all__ = ["estimates"]  # imported so that every estimator is registered
