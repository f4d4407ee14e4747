"""The defence slides, by the rules of the textbook's section 5.4."""
