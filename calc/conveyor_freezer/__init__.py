"""A conveyor air freezer for blocks in moulds, by chapter 8 of the textbook."""
