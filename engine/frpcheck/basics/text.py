"""Users' text, made safe to print."""


def printable(text: str) -> str:
    """With control and direction-changing characters spelled out, so that it cannot drive a terminal or hide."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() or char == "\xa0" else ascii(char)[1:-1] for char in text)
