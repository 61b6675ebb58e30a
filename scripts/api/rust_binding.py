# SPDX-License-Identifier: MIT
"""Write the Rust binding's constants, structs and extern declarations."""

import textwrap

import naming
from headers import Api, Enum, Field, Function, Struct
from naming import Comments, member_name, type_name

NAMED_TYPES = {"size_t": "usize", "panelspec_status": "i32", "void": "c_void", "char": "u8",
               "panelspec_set": "PanelSet"}
MACRO_TYPES = {"ABSENT": "pub(crate) const {}: i32", "NONE": "pub const {}: u8",
               "LOAD_OVERHEAD": "pub const {}: usize"}
# The structs that are an alias of a generic one. board.rs explains why.
GENERIC = {"panelspec_board": " as AnyBoard"}


def _is_raw(struct: Struct) -> bool:
    """Callers see most structs as C lays them out, except those whose values may be absent."""
    return struct.name in naming.WRAPPED or any(map(naming.may_be_absent, struct.fields))


class Writer:
    def __init__(self, api: Api) -> None:
        self.api = api
        self.raw = {struct.name for struct in api.structs if _is_raw(struct)}
        self.comments = Comments(api, "::", "`", {"PANELSPEC_ABSENT": "None"})
        # An enum is as wide as the narrowest field that holds it.
        self.widths: dict[str, int] = {}
        for struct in api.structs:
            for field in struct.fields:
                enum = naming.enum_of(struct, field)
                if enum:
                    bits = int(self.type(field.type)[1:])
                    self.widths[enum] = min(bits, self.widths.get(enum, bits))

    def type(self, spelling: str) -> str:
        spelling = spelling.strip()
        if spelling.endswith("_fn *"):
            return type_name(spelling.rstrip(" *"))
        if spelling.endswith("*"):
            target = spelling[:-1].strip()
            constant = target.startswith("const ") and not target.endswith("*")
            return f"*{'const' if constant else 'mut'} {self.type(target)}"
        name = spelling.removeprefix("const ").removeprefix("struct ")
        if name in NAMED_TYPES:
            return NAMED_TYPES[name]
        if name.startswith("panelspec_"):
            return ("Raw" if name in self.raw else "") + type_name(name)
        return name[0] + name.removesuffix("_t").lstrip("uint")

    def field_type(self, struct: Struct, field: Field, raw: bool) -> str:
        plain = self.type(field.type)
        if field.length:
            return f"[{plain}; {field.length}]"
        if raw:
            return plain
        if field.name in naming.MASK_FIELDS:
            return f"Mask<{naming.MASK_FIELDS[field.name]}>"
        if naming.may_be_absent(field):
            return f"Option<{plain}>"
        if field.name in naming.BOOL_FIELDS:
            return "bool"
        return naming.enum_of(struct, field) or plain

    def enum(self, enum: Enum) -> list[str]:
        name, doc, constants = type_name(enum.name), naming.enum_doc(enum), enum.constants
        width = f"u{self.widths.get(name, 32)}"
        if naming.is_status(enum):
            name, doc, width = "Error", "Why a call failed. A later release may add more.", "i32"
            constants = [constant for constant in constants if constant.value < 0]
        kind = "flags" if naming.is_flags(enum) else "choice"
        kind = {naming.LINE_MASK: "line_masks", naming.SWITCHED: "booleans"}.get(name, kind)
        lines = self.comments.lines(doc, "    /// ")
        lines += ["    #[doc(hidden)]"] if name in naming.INTERNAL else []
        lines.append(f'    {kind} {name}({width}) = "{naming.prefix(constants[0], enum)}" {{')
        for constant in constants:
            lines += self.comments.lines(constant.doc, "        /// ")
            lines.append(f"        {member_name(constant, enum)} = {constant.value},")
        return lines + ["    }"]

    def fields(self, struct: Struct, raw: bool) -> list[str]:
        lines = []
        for field in (field for field in struct.fields if not field.reserved):
            if not raw:
                lines += self.comments.lines(naming.doc_of(struct, field), "        /// ")
            lines.append(f"        {field.name}: {self.field_type(struct, field, raw)},")
        return lines

    def record(self, struct: Struct) -> list[str]:
        raw = struct.name in self.raw
        lines = [] if raw else self.comments.lines(struct.doc, "    /// ")
        visibility = "pub(crate)" if raw else "pub"
        name = self.type(struct.name) + GENERIC.get(struct.name, "")
        lines.append(f'    {visibility} struct {name} = "{struct.name}" {{')
        lines += self.fields(struct, raw)
        for field in (field for field in struct.fields if field.reserved):
            # A caller's `..Default::default()` must be able to name every field.
            reach = "pub" if type_name(struct.name) in naming.INPUTS else "pub(crate)"
            lines.append(f"        ; {reach} reserved: {self.field_type(struct, field, True)}")
        return lines + ["    }"]

    def optional_record(self, struct: Struct) -> list[str]:
        lines = self.comments.lines(struct.doc, "    /// ")
        lines.append(f"    struct {type_name(struct.name)} = {self.type(struct.name)} {{")
        return lines + self.fields(struct, False) + ["    }"]

    def signature(self, function: Function) -> str:
        """With NUL for each space at which a line should not break."""
        parameters = [((f"{name}: " if name else "") + self.type(spelling)).replace(" ", "\0")
                      for name, spelling in function.parameters]
        result = "" if function.result == "void" else f" -> {self.type(function.result)}"
        return f"({', '.join(parameters)}){result};"

    def declaration(self, start: str, function: Function, indent: str) -> list[str]:
        lines = textwrap.wrap(start + self.signature(function), 99, initial_indent=indent,
                              subsequent_indent=indent + "    ", break_on_hyphens=False)
        return [line.replace("\0", " ") for line in lines]


def _module(head: list[str], *invocations: tuple[str, list[list[str]]]) -> str:
    text = "\n".join([f"// {naming.NOTICE}", ""] + head) + "\n"
    for opening, blocks in invocations:
        text += f"\n{opening} {{\n" + "\n\n".join("\n".join(block) for block in blocks) + "\n}\n"
    return text


def _constants(api: Api, writer: Writer) -> str:
    head = []
    for c_name, value in api.macros.items():
        name = c_name.removeprefix("PANELSPEC_")
        public = "pub const {}: i32" if value < 0 else "pub const {}: u32"
        declaration = MACRO_TYPES.get(name, public).format(name)
        head += [f"/// `{c_name}`.", f"{declaration} = {value};"]
    status = next(enum for enum in api.enums if naming.is_status(enum))
    head += [f"pub(crate) const {member_name(constant, status)}: i32 = {constant.value};"
             for constant in status.constants if constant.value >= 0]
    return _module(head, ("constants!", [writer.enum(enum) for enum in api.enums]))


def _records(api: Api, writer: Writer) -> str:
    optional = [struct for struct in api.structs if any(map(naming.may_be_absent, struct.fields))]
    return _module(["use crate::*;"],
                   ("records!", [writer.record(struct) for struct in api.structs]),
                   ("optional_records!", [writer.optional_record(struct) for struct in optional]))


def _functions(api: Api, writer: Writer) -> str:
    head = ["use crate::*;", "use core::ffi::c_void;", ""]
    for callback in api.callbacks:
        start = f'type {type_name(callback.name)} = unsafe extern "C" fn'
        head += writer.declaration(start, callback, "")
    lines = [line for function in api.functions
             for line in writer.declaration(f"pub(crate) fn {function.name}", function, "    ")]
    return _module(head, ('extern "C"', [lines]))


def files(api: Api) -> dict[str, str]:
    writer = Writer(api)
    return {
        "constants.rs": _constants(api, writer),
        "records.rs": _records(api, writer),
        "sys.rs": _functions(api, writer),
    }
