"""How an outside pack's names and rules fit in among the shipped ones."""
