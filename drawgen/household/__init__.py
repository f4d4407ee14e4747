"""The household refrigerator or freezer: its parts and its sheets."""
