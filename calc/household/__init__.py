"""A household refrigerator or freezer, by chapter 9 of the textbook."""
