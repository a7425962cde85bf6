"""Stopping work that is no longer wanted."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Checkpoint = Callable[[], None]  # called between steps; it may raise Cancelled


class Cancelled(BaseException):
    """Not an Exception, so that nothing which survives a failed study swallows it."""


def carry_on() -> None:
    """The checkpoint of work that is never cancelled."""


_CURRENT: ContextVar[Checkpoint] = ContextVar("checkpoint", default=carry_on)


@contextmanager
def watched_by(checkpoint: Checkpoint) -> Iterator[None]:
    token = _CURRENT.set(checkpoint)
    try:
        yield
    finally:
        _CURRENT.reset(token)


def check() -> None:
    """The running thread's checkpoint. Every stage calls it, and so should a long loop that uses none."""
    _CURRENT.get()()
