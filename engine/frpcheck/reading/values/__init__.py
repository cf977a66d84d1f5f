"""One typed value: a figure and its unit, a callout, a choice or a section."""
