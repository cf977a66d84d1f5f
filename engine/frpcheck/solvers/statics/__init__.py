"""Linear elastic statics of prismatic beams, for columns of members at once. docs/solvers.md gives the method."""
