"""The user's own chapters: Markdown with LaTeX formulas, read into the note's tree."""
