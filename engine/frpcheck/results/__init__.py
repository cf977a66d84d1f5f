"""The one result from which every report is drawn."""
