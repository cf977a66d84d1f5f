"""A resubmittal against the submittal before it."""
