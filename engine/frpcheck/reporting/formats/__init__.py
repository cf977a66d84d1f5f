"""A report as text, HTML, PDF or CSV."""
