"""How much an audited file may cost. Each limit is far above real use, and a file past one is a finding."""

FILE_BYTES = 200 * 10**6  # also what a DOCX may expand to, in the parts that are read
ARCHIVE_BYTES = 2 * 10**9  # expanded, with the archives inside it
ARCHIVE_FILES = 10_000
ARCHIVE_DEPTH = 3
PAGES = 5_000
NESTING = 32  # of DXF blocks, PDF forms, and Word's groups and tables
PLACED_LINES = 5_000_000  # of a DXF, with every block counted at each insertion
PLACED_TEXTS = 300_000
SECONDS = 120  # for one file
MEMORY_BYTES = 6 * 10**9  # for one worker, where the system can enforce it
