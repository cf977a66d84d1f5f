"""All that touches the PDF itself. It runs in a process of its own, since the file is a stranger's."""
