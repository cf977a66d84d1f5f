"""What workbooks and Word documents share."""

import datetime
import io
import re
import zipfile

NO_DATE = datetime.date(1980, 1, 1)


def repacked(file: io.BytesIO, *, is_dated: bool) -> bytes:
    """Without the clock time that zipping records, or a date that nobody gave."""
    packed = io.BytesIO()
    with zipfile.ZipFile(file) as old, zipfile.ZipFile(packed, "w") as new:
        for name in old.namelist():
            content, entry = old.read(name), zipfile.ZipInfo(name)
            if name == "docProps/core.xml" and not is_dated:
                content = re.sub(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>", b"", content)
            entry.create_system = 0
            new.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()
