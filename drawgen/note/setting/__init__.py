"""Setting the note's tree into lines and pages."""
