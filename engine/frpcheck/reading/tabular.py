"""The earlier home of `sheets_of`."""

from frpcheck.reading.tables.sheets import sheets_of

__all__ = ["sheets_of"]
