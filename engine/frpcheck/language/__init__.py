"""The formula language: one syntax tree gives the value, the dependencies, the dimension and the equation."""
