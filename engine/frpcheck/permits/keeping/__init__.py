"""What a permit holds, and the store and the exported file that keep it."""
