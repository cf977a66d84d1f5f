"""Tools for a review that goes on after the first report: explain, suggest and diff."""
