"""Code-compliance checks for concrete reinforced with FRP bars."""
