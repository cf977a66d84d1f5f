"""What schedules and force tables share: tables in a grid, their headings and their figures."""
