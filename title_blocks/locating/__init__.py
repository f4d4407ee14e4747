"""Finding title blocks on a page, and reading them."""
