"""The conveyor freezer: its parts and its sheets."""
