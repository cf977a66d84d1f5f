"""A PDF of calculations: its figures proposed to the reviewer, and the review written back onto it."""
