"""Readers that turn a file into pages of placed text and lines."""
