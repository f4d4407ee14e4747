"""The search for the lightest or the cheapest design."""
