# SPDX-License-Identifier: MIT
"""Load panels from binary tables, from YAML specs and from shared libraries."""

import ctypes
import hashlib
import os
import shutil
import stat
import subprocess
import tempfile
from pathlib import Path
from typing import Optional, Union

from ._generated.abi import FUNCTIONS
from ._generated.constants import Status
from ._library import call, check, error, library

FilePath = Union[str, "os.PathLike[str]"]
Table = Union[bytes, bytearray, memoryview]

_TABLE_MAGIC = b"PSPT"
_LIBRARY_MAGICS = (b"\x7fELF", b"MZ\x90\x00", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe")
#: Only this much of a file is read as a table, so that a large device does no harm.
_MAX_TABLE_BYTES = 1 << 20

# What has been loaded, by a hash of its content. Nothing is freed, so a Panel is always valid.
_tables: dict[bytes, tuple[int, object]] = {}
_libraries: dict[bytes, ctypes.CDLL] = {}


def load_table(table: Table, origin: str = "") -> int:
    """Return the address of the panel that a binary table holds."""
    data = bytes(table)
    needed, panel = ctypes.c_size_t(), ctypes.c_void_p()
    status = call("panel_load", data, len(data), None, 0, needed, None)
    if status == Status.NO_SPACE:
        memory = ctypes.create_string_buffer(needed.value)
        status = call("panel_load", data, len(data), memory, len(memory), needed, panel)
    prefix = f"{origin}: " if origin else ""
    if status == Status.FORMAT:
        raise error(status, prefix + (
            "this binary table needs a newer release of panelspec" if data.startswith(_TABLE_MAGIC)
            else "expected a binary table, from `panelspec export PANEL --format table`"))
    check(status, origin)
    return _tables.setdefault(hashlib.sha256(data).digest(), (panel.value or 0, memory))[0]


def _export_table(spec: FilePath) -> bytes:
    name = os.fspath(spec)
    command = shutil.which("panelspec")
    if command is None:
        raise error(Status.FORMAT, f"{name} is not a binary table. To load a YAML spec, install "
                    f"the panelspec command. Or run `panelspec export {name} --format table "
                    "--output panel.bin` on a computer that has it, and load panel.bin.")
    # An absolute path, so that the command cannot take it for a flag or a built-in panel's name.
    result = subprocess.run([command, "export", os.path.abspath(name), "--format", "table"],
                            stdin=subprocess.DEVNULL, capture_output=True)
    if result.returncode:
        reason = result.stderr.decode(errors="replace").strip()
        raise error(Status.FORMAT, f"{command} could not make a binary table of {name}:\n{reason}")
    return result.stdout


def load_file(path: FilePath) -> int:
    """Return the address of the panel in a binary table or a YAML spec, going by the content."""
    with open(path, "rb") as file:
        data = file.read(_MAX_TABLE_BYTES)
        regular = stat.S_ISREG(os.fstat(file.fileno()).st_mode)
    if data.startswith(_LIBRARY_MAGICS):
        raise error(Status.ARGUMENT, f"{os.fspath(path)} is a shared library, so name the panel's "
                    "accessor too: Panel.load(accessor, library)")
    # Every spec has a colon, and an erased EEPROM has none.
    if regular and b":" in data and not data.startswith(_TABLE_MAGIC):
        data = _export_table(path)
    return load_table(data, os.fspath(path))


def is_shared_library(path: FilePath) -> bool:
    with open(path, "rb") as file:
        return file.read(4) in _LIBRARY_MAGICS


def _open_copy(path: str, content: bytes, digest: bytes) -> ctypes.CDLL:
    """The system's loader remembers a path, and would not notice that the file was rebuilt."""
    try:
        with tempfile.TemporaryDirectory() as directory:
            copy = Path(directory, f"{digest.hex()}.so")
            copy.write_bytes(content)
            return ctypes.CDLL(str(copy))
    except OSError as failure:  # such as a temporary directory that is mounted noexec
        if any(loaded._name == path for loaded in _libraries.values()):
            raise OSError(f"{path} has changed since it was loaded, and a copy of it could not be "
                          "loaded. Restart the program, or use a binary table.") from failure
    return ctypes.CDLL(path)


def _open_library(path: FilePath) -> ctypes.CDLL:
    content = Path(path).read_bytes()
    digest = hashlib.sha256(content).digest()
    if digest not in _libraries:
        _libraries.setdefault(digest, _open_copy(os.path.abspath(path), content, digest))
    return _libraries[digest]


def call_accessor(kind: str, accessor: str, path: Optional[FilePath]) -> int:
    """Call a generated accessor. ctypes never unloads a library, so its result stays valid."""
    holder = library if path is None else _open_library(path)
    if f"_{kind}_" not in accessor or accessor in FUNCTIONS or not hasattr(holder, accessor):
        where = path or "the library"
        raise error(Status.NOT_FOUND, f"{where} has no {kind} whose accessor is {accessor!r}")
    function = holder[accessor]
    function.restype = ctypes.c_void_p
    address: int = function()
    return address
