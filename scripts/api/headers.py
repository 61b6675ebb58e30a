# SPDX-License-Identifier: MIT
"""The public headers, as clang reads them."""

import json
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterable, Optional

Node = dict[str, Any]
HOST = "x86_64-linux-gnu"


@dataclass
class Constant:
    name: str
    value: int
    doc: str


@dataclass
class Enum:
    name: str
    doc: str
    constants: list[Constant]


@dataclass
class Field:
    name: str
    type: str  # of one element, in an array
    length: Optional[int]
    doc: str

    @property
    def reserved(self) -> bool:
        return self.name == "reserved"


@dataclass
class Struct:
    name: str
    doc: str
    fields: list[Field]


@dataclass
class Function:
    name: str
    result: str
    parameters: list[tuple[str, str]]  # name and type; a callback's have no names


@dataclass
class Api:
    macros: dict[str, int]
    enums: list[Enum]
    structs: list[Struct]
    callbacks: list[Function]
    functions: list[Function]


def _without_groups(source: str) -> str:
    """Removes Doxygen's grouping markup, which clang would attach to the next declaration."""
    def clean(comment: re.Match[str]) -> str:
        if re.search(r"[@\\](defgroup|addtogroup|weakgroup|name|file|page|mainpage)\b", comment[0]):
            return ""
        return re.sub(r"[@\\][{}]", "", comment[0])

    return re.sub(r"/\*.*?\*/", clean, source, flags=re.DOTALL)


def _text(part: Node) -> str:
    own: str = part.get("text", "") + "".join(part.get("args", []))
    return " ".join([own] + [_text(child) for child in part.get("inner", [])])


def _comment(node: Node) -> str:
    """The first paragraph of a declaration's comment, without warnings, code or parameters."""
    paragraphs = (" ".join(_text(part).split())
                  for comment in _children(node, "FullComment") for part in comment.get("inner", [])
                  if part["kind"] == "ParagraphComment" or part.get("name") == "brief")
    return next(filter(None, paragraphs), "")


def _children(node: Node, kind: str) -> list[Node]:
    return [child for child in node.get("inner", []) if child["kind"] == kind]


def _constant(node: Node) -> Constant:
    value = node
    while value.get("kind") != "ConstantExpr":
        if "inner" not in value:
            raise SystemExit(f"{node['name']} has no explicit value")
        value = value["inner"][0]
    return Constant(node["name"], int(value["value"]), _comment(node))


def _enum(node: Node) -> Enum:
    constants = [_constant(child) for child in _children(node, "EnumConstantDecl")]
    return Enum(node["name"], _comment(node), constants)


def _field(node: Node) -> Field:
    spelling = node["type"]["qualType"]
    array = re.fullmatch(r"(.*?) ?\[(\d+)\]", spelling)
    if array:
        return Field(node["name"], array[1], int(array[2]), _comment(node))
    return Field(node["name"], spelling, None, _comment(node))


def _struct(node: Node) -> Struct:
    return Struct(node["name"], _comment(node), [_field(f) for f in _children(node, "FieldDecl")])


def _function(node: Node) -> Function:
    result, _, rest = node["type"]["qualType"].partition("(")
    if node["kind"] == "TypedefDecl":
        parameters = [("", spelling) for spelling in rest.rstrip(")").split(", ")]
    else:
        parameters = [(p["name"], p["type"]["qualType"]) for p in _children(node, "ParmVarDecl")]
    return Function(node["name"], result.strip(), parameters)


class Headers:
    def __init__(self, include: Path, names: Iterable[str]) -> None:
        self._include = include
        self._source = "".join(f"#include <panelspec/{name}>\n" for name in names)

    def _clang(self, flags: list[str], source: str) -> str:
        command = ["clang", "-xc", "-ffreestanding", f"-I{self._include}", *flags, "-"]
        return subprocess.run(command, input=source, text=True, check=True,
                              stdout=subprocess.PIPE).stdout

    def _declarations(self, target: str, source: str) -> list[Node]:
        flags = [f"--target={target}", "-fsyntax-only", "-w", "-Xclang", "-ast-dump=json"]
        nodes = json.loads(self._clang(flags, source))["inner"]
        return [node for node in nodes if node.get("name", "").startswith("panelspec_")]

    def evaluate(self, expressions: list[str], target: str = HOST) -> dict[str, int]:
        members = "".join(f"value{i} = {text}," for i, text in enumerate(expressions))
        source = f"enum panelspec_values : long long {{ {members} }};"
        constants = _enum(self._declarations(target, self._source + source)[-1]).constants
        return {text: constant.value for text, constant in zip(expressions, constants)}

    def read(self) -> Api:
        """Everything but the version numbers, string macros and the built-in panels' accessors."""
        names = re.findall(r'^#define (PANELSPEC_(?!VERSION_)\w+) +[^\s"]',
                           self._clang(["-E", "-dM"], self._source), re.MULTILINE)
        api = Api(self.evaluate(sorted(names)), [], [], [], [])
        # The #define lines are kept, or a macro's comment would go to the next declaration.
        source = self._clang([f"--target={HOST}", "-E", "-C", "-P", "-dD"], self._source)
        for node in self._declarations(HOST, _without_groups(source)):
            if node["kind"] == "EnumDecl":
                api.enums.append(_enum(node))
            elif node["kind"] == "RecordDecl" and node.get("completeDefinition"):
                api.structs.append(_struct(node))
            elif node["kind"] == "TypedefDecl" and _children(node, "FunctionProtoType"):
                api.callbacks.append(_function(node))
            elif node["kind"] == "FunctionDecl" and not node["type"]["qualType"].endswith(
                    ("struct panelspec_panel *(void)", "struct panelspec_plan *(void)")):
                api.functions.append(_function(node))
        return api
