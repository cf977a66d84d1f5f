"""Where the shipped rules, templates and examples are."""

from pathlib import Path
from typing import Literal


def data_folder(name: Literal["rules", "reports", "examples"]) -> Path:
    """Inside the package when installed from a wheel, at the top of the project in a checkout."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "data" / name
    return installed if installed.is_dir() else package.parents[1] / name
