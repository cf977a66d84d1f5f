"""Code-compliance checks for concrete reinforced with FRP bars.

`check`, `Result` and `InputError` are the public interface. The subpackages are internal.
"""

from typing import TYPE_CHECKING, Any

from frpcheck.basics.errors import InputError
from frpcheck.basics.version import VERSION as __version__

if TYPE_CHECKING:
    from frpcheck.api import check
    from frpcheck.results.model import Result

__all__ = ["InputError", "Result", "__version__", "check"]


def __getattr__(name: str) -> Any:
    """Imports the engine on first use, so that `frpcheck --help` is instant."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from frpcheck import api

    return getattr(api, name)
