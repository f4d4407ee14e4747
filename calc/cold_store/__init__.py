"""The cold store: from tonnes of product to its plan, its heat gains and its plant."""
