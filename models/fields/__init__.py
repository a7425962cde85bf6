"""Every input of a project, by subject. `subjects` groups them into forms."""
