"""Printed pages, as vectors. Nothing here is a widget, so a report can be made off the interface thread."""
