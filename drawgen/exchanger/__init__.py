"""What the documents of every heat exchanger share."""
