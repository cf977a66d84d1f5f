"""A report as text, HTML, PDF or a spreadsheet."""
