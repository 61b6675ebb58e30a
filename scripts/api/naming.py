# SPDX-License-Identifier: MIT
"""What the C names and the untyped C integers become, in both bindings."""

import re
import textwrap
from typing import Optional

from headers import Api, Constant, Enum, Field, Struct

NOTICE = "Generated from the C headers by `python3 scripts/api bindings`. Do not edit."

# The structs that callers fill in. The library fills in the others.
INPUTS = {"Range", "Mode", "Modeline", "FitOptions", "Board", "Event", "TraceOptions"}
# The structs for which each binding has its own wrapper.
WRAPPED = {"panelspec_sequencer", "panelspec_wide_board"}
# The enums that only the bindings use: a TimedEdge stands for an event of such a kind.
INTERNAL = {"EventKind"}
# The enums that become values of a binding's own types: a set of lines, and a boolean.
LINE_MASK, SWITCHED = "LineMask", "Switched"

# The enum whose constants a field holds, by the field's name or by struct and name.
ENUM_FIELDS = {
    "basis": "Basis", "edge_basis": "Basis", "breach": "Breach", "connector": "Connector",
    "from_edge": "Edge", "to_edge": "Edge", "function": "PinFunction", "key": "Key",
    "line": "Line", "from_line": "Line", "to_line": "Line", "rule": "Rule", "severity": "Severity",
    "Mode.flags": "ModeFlag", "FitOptions.flags": "ModeFlag", "Board.flags": "BoardFlag",
    "Modeline.flags": "ModeFlag", "TraceOptions.flags": "TraceFlag",
}
# The enum whose constants number the bits of a field.
MASK_FIELDS = {
    "lacking_lines": "Line", "needed_lines": "Line", "initially_on": "Line",
    "unwatched_lines": "Line", "unstated_ramps": "Ramp", "unstated_on": "Line",
    "unstated_off": "Line",
}
BOOL_FIELDS = {"on", "nonlinear"}
# These replace C comments that do not apply to the bindings.
DOCS = {
    LINE_MASK: "A set that holds one line, for fields such as panelspec_board::lacking_lines. "
               "Combine sets with `|`.",
    "Event.on": "Whether the line is switched on. For the end of a ramp, use a `TimedEdge`.",
    "Board.lacking_lines": "The lines that the board cannot switch. Their waits are kept, and "
                           "they have no ramp.",
}


def type_name(c_name: str) -> str:
    """`struct panelspec_duty_band` is DutyBand."""
    words = c_name.split("panelspec_", 1)[1].replace("status_code", "status").split("_")
    return "".join(word.capitalize() for word in words)


def prefix(constant: Constant, enum: Enum) -> str:
    """PANELSPEC_LINE_, of PANELSPEC_LINE_VCC."""
    if is_status(enum):
        return "PANELSPEC_E_" if constant.value < 0 else "PANELSPEC_"
    return "_".join(constant.name.split("_")[:2]) + "_"


def member_name(constant: Constant, enum: Enum) -> str:
    return constant.name.removeprefix(prefix(constant, enum))


def is_status(enum: Enum) -> bool:
    return type_name(enum.name) == "Status"


def is_flags(enum: Enum) -> bool:
    return enum.name.endswith(("_flag", "_control"))


def enum_of(struct: Struct, field: Field) -> Optional[str]:
    return ENUM_FIELDS.get(f"{type_name(struct.name)}.{field.name}", ENUM_FIELDS.get(field.name))


def doc_of(struct: Struct, field: Field) -> str:
    return DOCS.get(f"{type_name(struct.name)}.{field.name}", field.doc)


def enum_doc(enum: Enum) -> str:
    return DOCS.get(type_name(enum.name), enum.doc)


def may_be_absent(field: Field) -> bool:
    """The signed 32-bit fields hold datasheet values, which may be absent."""
    return field.type == "int32_t"


class Comments:
    """Rewrites the headers' comments in a binding's own names."""

    def __init__(self, api: Api, separator: str, quote: str, renamed: dict[str, str]) -> None:
        self._separator = separator
        self._quote = quote
        self._names = {name: name.removeprefix("PANELSPEC_") for name in api.macros}
        self._names.update((struct.name, type_name(struct.name)) for struct in api.structs)
        for enum in api.enums:
            owner = self._names[enum.name] = type_name(enum.name)
            for constant in enum.constants:
                self._names[constant.name] = owner + separator + member_name(constant, enum)
        self._names.update(renamed)

    def _rename(self, match: re.Match[str]) -> str:
        name = self._names.get(match[1], match[1]) + match[2].replace("::", self._separator)
        return self._quote + name + self._quote

    def lines(self, comment: str, lead: str) -> list[str]:
        text = re.sub(r"[#`]?((?:panelspec|PANELSPEC)_\w*)(::\w+|\(\)|)`?", self._rename, comment)
        text = text.replace("lines.h", f"{self._quote}Panel{self._separator}lines(){self._quote}")
        return textwrap.wrap(text, 94, initial_indent=lead, subsequent_indent=lead,
                             break_on_hyphens=False)
