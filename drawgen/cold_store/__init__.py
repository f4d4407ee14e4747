"""The cold store: its plans, sections, schematic and diagrams."""
