"""The project's display and tables."""

from glyphc.tables import Tables

# begin tables
COLUMNS = 16
ROWS = 2
SLOTS = 8
SPLIT = False
TABLES = Tables({})
# end tables
