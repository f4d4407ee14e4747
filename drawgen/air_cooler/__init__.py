"""The air cooler: its sheets and the end of its note."""
