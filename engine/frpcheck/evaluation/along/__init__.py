"""Members checked along their length: stretches of like bars, and the sections that can govern."""
