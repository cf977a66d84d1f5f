"""Word and Excel files: the workbook, the letter, and the responses that come back."""
