"""Reads a table of text cells from CSV, TSV, XLSX or ODS, and writes CSV."""

from codexam.files.tables.delimited import read_table, write_csv
from codexam.files.tables.loading import load_table, tables_in
from codexam.files.tables.table import Held, Row, Table, heading_key

__all__ = [
    "Held",
    "Row",
    "Table",
    "heading_key",
    "load_table",
    "read_table",
    "tables_in",
    "write_csv",
]
