# SPDX-License-Identifier: MIT
"""Sets of panels."""

from ctypes import c_void_p
from typing import Iterator

from ._convert import to_c
from ._generated import abi
from ._generated.constants import Status
from ._generated.records import Mode
from ._library import call, check, each, error, output, outputs
from ._loading import FilePath, call_accessor, is_shared_library
from ._panel import Panel


class PanelSet:
    """The panels of builtin() or of load(). Iterating gives them in order of name."""

    def __init__(self, *, _address: int) -> None:
        self._address = _address

    @staticmethod
    def load(accessor: str, library: FilePath) -> "PanelSet":
        """Call the set's accessor in a shared library that was compiled from generated tables."""
        if not is_shared_library(library):
            raise error(Status.FORMAT, f"{library} is not a shared library. A YAML spec or a "
                        f"binary table holds one panel, so use Panel.load({str(library)!r}).")
        panels = PanelSet(_address=call_accessor("set", accessor, library))
        next(iter(panels), None)  # refuses an unknown format
        return panels

    def __iter__(self) -> Iterator[Panel]:
        return each(lambda index: Panel(
            _address=output(c_void_p, "panel_at", self._address, index).value or 0))

    def __repr__(self) -> str:
        return f"<PanelSet {', '.join(panel.name for panel in self)}>"

    def find(self, name: str) -> Panel:
        """Find a panel by name, alias or compatible. Case and punctuation do not matter."""
        if "\0" in name:  # C would see only what comes before it
            raise error(Status.NOT_FOUND, repr(name))
        encoded = name.encode(errors="surrogateescape")
        found = output(c_void_p, "find", self._address, encoded, detail=repr(name))
        return Panel(_address=found.value or 0)

    def find_by_mode(self, mode: Mode) -> tuple[Panel, ...]:
        """The panels that accept a mode with no error."""
        status, found = outputs(c_void_p, "find_by_mode", self._address,
                                to_c(mode, abi.panelspec_mode))
        check(status)
        return tuple(Panel(_address=address) for address in found)


def builtin() -> PanelSet:
    """The panels that come with the library."""
    return PanelSet(_address=call("builtin"))


def builtin_limits() -> PanelSet:
    """The same panels with their operating limits only, as small firmware has them."""
    return PanelSet(_address=call("builtin_limits"))


def find(name: str) -> Panel:
    """Find a built-in panel, as PanelSet.find() does."""
    return builtin().find(name)
