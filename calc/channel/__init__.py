"""Flow inside tubes and between plates: what every exchanger's inner side shares."""
