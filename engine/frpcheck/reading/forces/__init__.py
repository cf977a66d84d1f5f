"""Force tables from analysis programs."""
