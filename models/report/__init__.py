"""Results gathered for output: JSON, plain text, and the numbered report behind Excel and print."""
