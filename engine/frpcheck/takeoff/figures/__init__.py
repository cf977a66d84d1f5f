"""From letters on a page to proposed figures: lines, then values, then the names that they stand beside."""
