"""What becomes of each thing that a design says, so that none is silently ignored."""
