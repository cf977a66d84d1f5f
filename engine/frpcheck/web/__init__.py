"""The local page of `frpcheck serve`. The browser holds the work; each request brings all that it needs."""
