# SPDX-License-Identifier: MIT
"""The public headers, as clang reads them."""

import json
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterable, Optional

Node = dict[str, Any]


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


def _comment(node: Node) -> str:
    """The first paragraph of a declaration's comment."""
    def words(part: Node) -> str:
        own: str = part.get("text", "") + "".join(part.get("args", []))
        return " ".join([own] + [words(child) for child in part.get("inner", [])])

    comments = _children(node, "FullComment")
    return " ".join(words(comments[0]["inner"][0]).split()) if comments else ""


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

    def _clang(self, flags: list[str], more_source: str = "") -> str:
        command = ["clang", "-xc", "-ffreestanding", f"-I{self._include}", *flags, "-"]
        return subprocess.run(command, input=self._source + more_source, text=True, check=True,
                              stdout=subprocess.PIPE).stdout

    def _declarations(self, target: str, more_source: str = "") -> list[Node]:
        flags = [f"--target={target}", "-fsyntax-only", "-Xclang", "-ast-dump=json"]
        nodes = json.loads(self._clang(flags, more_source))["inner"]
        return [node for node in nodes if node.get("name", "").startswith("panelspec_")]

    def evaluate(self, expressions: list[str], target: str = "x86_64-linux-gnu") -> dict[str, int]:
        members = "".join(f"value{i} = {text}," for i, text in enumerate(expressions))
        source = f"enum panelspec_values : long long {{ {members} }};"
        constants = _enum(self._declarations(target, source)[-1]).constants
        return {text: constant.value for text, constant in zip(expressions, constants)}

    def read(self) -> Api:
        """Everything but the version numbers and the accessors of the built-in panels."""
        names = re.findall(r"^#define (PANELSPEC_(?!VERSION_)\w+) +\S", self._clang(["-E", "-dM"]),
                           re.MULTILINE)
        api = Api(self.evaluate(sorted(names)), [], [], [], [])
        for node in self._declarations("x86_64-linux-gnu"):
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
