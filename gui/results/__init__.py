"""Views of what the studies give."""
