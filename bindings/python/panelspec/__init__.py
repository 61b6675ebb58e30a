# SPDX-License-Identifier: MIT
"""Obey an LCD panel's datasheet.

The C function panelspec_mode_fit(panel, ...) is panel.mode_fit(...) here, and so on. Outputs are
returned, a failure raises an Error, and a value that the datasheet does not give is None.
"""

from ._functions import (
    key_name, key_unit, keys, lanes_decode, mode_from_drm, mode_from_modeline, mode_refresh,
    mode_to_modeline, status_name, version,
)
from ._generated import constants as _constants, errors as _errors, records as _records
from ._generated.constants import *  # noqa: F401,F403
from ._generated.errors import *  # noqa: F401,F403
from ._generated.records import *  # noqa: F401,F403
from ._library import Error, OverruledError
from ._panel import Panel
from ._results import ClampedLamp, ClampedPwm, TimedEdge, Verdict
from ._sequencer import Sequencer
from ._set import PanelSet, builtin, builtin_limits, find

__all__ = [
    "ClampedLamp", "ClampedPwm", "Error", "OverruledError", "Panel", "PanelSet", "Sequencer",
    "TimedEdge", "Verdict", "builtin", "builtin_limits", "find", "key_name", "key_unit", "keys",
    "lanes_decode", "mode_from_drm", "mode_from_modeline", "mode_refresh", "mode_to_modeline",
    "status_name", "version",
]
__all__ += _constants.__all__
__all__ += _errors.__all__
__all__ += _records.__all__
