"""Hull, propeller and engine together."""
