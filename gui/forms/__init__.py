"""Forms, generated from the declared fields."""
