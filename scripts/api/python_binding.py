# SPDX-License-Identifier: MIT
"""Write the Python binding's constants, exceptions, records and ctypes declarations."""

import textwrap

import naming
from headers import Api, Constant, Enum, Field, Function, Struct
from naming import Comments, member_name, type_name

SCALARS = {"size_t": "c_size_t", "panelspec_status": "c_int32", "void": "None"}
OPAQUE = {"struct panelspec_panel *", "struct panelspec_plan *", "struct panelspec_set *"}
# What Python's None stands for, in the fields that are not datasheet values.
NONE_VALUES = {
    "Finding.interval": "NONE", "Finding.from_line": "NONE", "Finding.to_line": "NONE",
    "Step.latest_interval": "NONE", "Schedule.broken_interval": "NONE",
    "Step.latest_us": "2**32 - 1",
}
# What the binding fetches along with a struct.
ADDED_FIELDS = {
    "Pin": [("symbol", "Optional[str]", "As the datasheet prints it.")],
    "Interval": [("name", "Optional[str]", "The datasheet's name for it, such as T2.")],
    "Schedule": [("on", "tuple[Step, ...]", "The steps of power-on, in order."),
                 ("off", "tuple[Step, ...]", "The steps of power-off, in order.")],
}
# A finding's sentence is not a field, so that programs can still unpack and compare findings.
METHODS = {
    "Finding": ["", "    def __str__(self) -> str:",
                '        """The sentence that describes it, if it came from a check."""',
                '        return str(vars(self).get("_sentence") or repr(self))'],
}
STANDARD_BASES = {"ARGUMENT": "ValueError", "NOT_FOUND": "LookupError",
                  "UNKNOWN_KEY": "LookupError", "NOT_STATED": "LookupError"}


def _module(summary: str, head: list[str], blocks: list[list[str]]) -> str:
    top = [f"# {naming.NOTICE}", f'"""{summary}"""', ""] + head
    return "\n\n\n".join("\n".join(block) for block in [top] + blocks) + "\n"


def _wrapped(text: str, indent: str = "    ") -> list[str]:
    return textwrap.wrap(text, 99, initial_indent=indent, subsequent_indent=indent)


def _exports(names: list[str]) -> list[str]:
    return ["", "__all__ = [", *_wrapped(" ".join(f'"{name}",' for name in names)), "]"]


def _class(heading: str, doc: str, comments: Comments) -> list[str]:
    text = "\n".join(comments.lines(doc, "    ")).strip()
    text = text.replace("\\", "\\\\").replace('"', "'")
    return [f"class {heading}:", f'    """{text}"""']


def _is_first_additional(constant: Constant) -> bool:
    """This number is not a member, so that a loop over every Line does not include it."""
    return constant.name.endswith("_FURTHER")


def _heading(enum: Enum) -> str:
    name = type_name(enum.name)
    if name in (naming.LINE_MASK, naming.SWITCHED):
        return name
    if any(map(_is_first_additional, enum.constants)):
        return f"{name}(OpenEnum)"
    return f"{name}({'IntFlag' if naming.is_flags(enum) else 'IntEnum'})"


def _value(constant: Constant, enum: Enum) -> str:
    if type_name(enum.name) == naming.LINE_MASK:
        bits = (bit for bit in range(32) if constant.value >> bit & 1)
        return f"frozenset([{', '.join(f'Line({bit})' for bit in bits)}])"
    return str(bool(constant.value) if type_name(enum.name) == naming.SWITCHED else constant.value)


def _enum(enum: Enum, comments: Comments) -> list[str]:
    lines = _class(_heading(enum), naming.enum_doc(enum), comments) + [""]
    for constant in (constant for constant in enum.constants if not _is_first_additional(constant)):
        lines += comments.lines(constant.doc, "    #: ")
        lines.append(f"    {member_name(constant, enum)} = {_value(constant, enum)}")
    return lines


def _constants(api: Api, comments: Comments) -> str:
    macros = {name.removeprefix("PANELSPEC_"): value for name, value in api.macros.items()}
    macros.update((constant.name.removeprefix("PANELSPEC_"), constant.value)
                  for enum in api.enums for constant in enum.constants
                  if _is_first_additional(constant))
    names = [*macros, *(type_name(enum.name) for enum in api.enums)]
    head = ["from enum import IntEnum, IntFlag", "", "from .._open_enum import OpenEnum"]
    head += _exports([name for name in names if name not in {"ABSENT", "NONE", *naming.INTERNAL}])
    head += [""]
    head += [f"{name} = {value}" for name, value in macros.items()]
    return _module("The constants.", head, [_enum(enum, comments) for enum in api.enums])


def _errors(api: Api, comments: Comments) -> str:
    status = next(enum for enum in api.enums if naming.is_status(enum))
    names, blocks = [], []
    for constant in (constant for constant in status.constants if constant.value < 0):
        member = member_name(constant, status)
        names.append(member.title().replace("_", "") + "Error")
        bases = ", ".join(filter(None, ["Error", STANDARD_BASES.get(member)]))
        blocks.append(_class(f"{names[-1]}({bases})", constant.doc, comments)
                      + ["", f"    status = Status.{member}"])
    head = ["from .._library import Error", "from .constants import Status"] + _exports(names)
    return _module("An exception for each failure.", head, blocks)


def _annotation(struct: Struct, field: Field) -> tuple[str, str]:
    """A field's type, and the default that makes it zero."""
    enum = naming.enum_of(struct, field)
    if enum:
        return enum, f"{enum}(0)"
    if field.name in naming.MASK_FIELDS:
        return f"AbstractSet[{naming.MASK_FIELDS[field.name]}]", "frozenset()"
    if field.name in naming.BOOL_FIELDS:
        return "bool", "False"
    if field.name == "ramp_us":
        return "abc.Mapping[Ramp, Range]", "field(default_factory=dict)"
    if field.type.startswith("struct "):
        return type_name(field.type), type_name(field.type) + "()"
    return "int", "0"


def _record(struct: Struct, comments: Comments) -> list[str]:
    name = type_name(struct.name)
    lines = ["@dataclass(frozen=True)"] + _class(name, struct.doc, comments) + [""]
    for field in (field for field in struct.fields if not field.reserved):
        annotation, default = _annotation(struct, field)
        none = "ABSENT" if naming.may_be_absent(field) else NONE_VALUES.get(f"{name}.{field.name}")
        if none:
            annotation = f'Optional[{annotation}] = field(metadata={{"none": {none}}})'
        elif name in naming.INPUTS:
            annotation += f" = {default}"
        lines += comments.lines(naming.doc_of(struct, field), "    #: ")
        lines.append(f"    {field.name}: {annotation}")
    for added, annotation, doc in ADDED_FIELDS.get(name, []):
        lines += [f"    #: {doc}", f"    {added}: {annotation}"]
    return lines + METHODS.get(name, [])


def _records(api: Api, comments: Comments) -> str:
    structs = [struct for struct in api.structs if struct.name not in naming.WRAPPED]
    used = {"ABSENT", "NONE", *naming.ENUM_FIELDS.values(), *naming.MASK_FIELDS.values()}
    head = ["from collections import abc", "from dataclasses import dataclass, field",
            "from typing import AbstractSet, Optional", "", "from .constants import (",
            *_wrapped(", ".join(sorted(used)) + ","), ")"]
    head += _exports([type_name(struct.name) for struct in structs])
    return _module("The structs, as callers see them.", head,
                   [_record(struct, comments) for struct in structs])


def _ctype(spelling: str) -> str:
    spelling = spelling.removeprefix("const ").strip()
    if spelling == "void *" or spelling in OPAQUE:
        return "c.c_void_p"
    if spelling == "char *":
        return "c.c_char_p"
    if spelling.endswith("_fn *"):
        return spelling.rstrip(" *")
    if spelling.endswith("*"):
        return f"c.POINTER({_ctype(spelling[:-1])})"
    if spelling.startswith("struct "):
        return spelling.removeprefix("struct ")
    scalar = SCALARS.get(spelling, "c_" + spelling.removesuffix("_t"))
    return scalar if scalar == "None" else "c." + scalar


def _structure(struct: Struct) -> list[str]:
    lines = [f"class {struct.name}(c.Structure):", "    _fields_ = ["]
    for field in struct.fields:
        length = f" * {field.length}" if field.length else ""
        lines.append(f'        ("{field.name}", {_ctype(field.type)}{length}),')
    return lines + ["    ]"]


def _prototype(function: Function) -> list[str]:
    lines = [f'    "{function.name}": ({_ctype(function.result)}, {{']
    lines += [f'        "{name}": {_ctype(spelling)},' for name, spelling in function.parameters]
    return lines + ["    }),"]


def _declarations(api: Api) -> str:
    tail = []
    for callback in api.callbacks:
        types = [callback.result] + [spelling for _, spelling in callback.parameters]
        tail.append(f"{callback.name} = c.CFUNCTYPE({', '.join(map(_ctype, types))})")
    tail += ["", "# Each function's result and parameters.",
             "FUNCTIONS: dict[str, tuple[Any, dict[str, Any]]] = {"]
    tail += [line for function in api.functions for line in _prototype(function)] + ["}"]
    return _module("The C declarations.", ["import ctypes as c", "from typing import Any"],
                   [_structure(struct) for struct in api.structs] + [tail])


def files(api: Api) -> dict[str, str]:
    renamed = {"PANELSPEC_ABSENT": "None", "PANELSPEC_NONE": "None",
               "PANELSPEC_LINE_FURTHER": "LINE_FURTHER", "panelspec_wide_board": "wide board"}
    comments = Comments(api, ".", "", renamed)
    return {
        "__init__.py": f"# {naming.NOTICE}\n",
        "constants.py": _constants(api, comments),
        "errors.py": _errors(api, comments),
        "records.py": _records(api, comments),
        "abi.py": _declarations(api),
    }
