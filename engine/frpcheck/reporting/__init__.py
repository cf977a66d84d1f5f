"""The result as text, HTML, PDF and spreadsheets."""
