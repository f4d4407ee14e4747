"""Many variants of one project, from a table."""
