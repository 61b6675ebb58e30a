# SPDX-License-Identifier: MIT
"""The lines of a release's pins.txt: each struct's size, field's place and constant's value."""

from headers import Headers

TARGETS = ("arm-none-eabi", "x86_64-linux-gnu")


def lines(headers: Headers) -> list[str]:
    api = headers.read()
    rows = []
    for struct in api.structs:
        rows.append((f"STRUCT({struct.name}", [f"sizeof(struct {struct.name})"]))
        # A reserved word may get a name, which the struct's size still holds in place.
        for field in (field for field in struct.fields if not field.reserved):
            rows.append((f"FIELD({struct.name}, {field.name}",
                         [f"offsetof(struct {struct.name}, {field.name})",
                          f"sizeof(((struct {struct.name} *)0)->{field.name})"]))

    expressions = [expression for _, row in rows for expression in row]
    values = [headers.evaluate(expressions, target) for target in TARGETS]
    pins = [f"{start}, {', '.join(str(value[each]) for value in values for each in row)})"
            for start, row in rows]
    constants = {constant.name: constant.value for enum in api.enums for constant in enum.constants}
    constants.update(api.macros)
    return pins + [f"CONSTANT({name}, {value})" for name, value in constants.items()]
