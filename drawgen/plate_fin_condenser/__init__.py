"""The plate-fin condenser: its model, its sheets and the end of its note."""
