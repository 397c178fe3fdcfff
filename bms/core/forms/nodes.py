"""The tree of inputs that the templates draw."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from bms.core.forms.posted import as_shown, child_path, is_blank, pattern_of
from bms.core.forms.shapes import Shape

# Options known only at run time, by path with * for a row: {"findings.*.defect": [(code, name)]}.
Choices = Mapping[str, Sequence[tuple[Any, str]]]


@dataclass
class Node:
    widget: str
    path: str
    shape: Shape
    label: str
    unit: str = ""
    value: Any = ""
    kind: str = ""  # Of a union's member.
    options: list[tuple[str, str, bool]] = field(default_factory=list)
    children: list["Node"] = field(default_factory=list)
    overrides: list["Node"] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)

    @property
    def id(self) -> str:
        return f"id_{self.path}"

    @property
    def template(self) -> str:
        return f"core/spec/{self.widget if self.widget in _CONTAINERS else 'field'}.html"

    @property
    def is_wide(self) -> bool:
        """It takes a whole row: it is a list or a text, or a column would cut its choices off."""
        longest = max((len(label) for _, label, _ in self.options), default=0)
        return self.widget in _WIDE or longest > _LONGEST_IN_A_COLUMN

    @property
    def takes_only_digits(self) -> bool:
        """Whether a phone's keypad will do, which has no minus, foot mark or #."""
        minimum = self.shape.minimum
        return minimum is not None and minimum >= 0 and self.shape.unit not in ("ft", "in")

    @property
    def has_errors(self) -> bool:
        return bool(self.errors) or any(n.has_errors for n in self.children + self.overrides)

    @property
    def overrides_in_use(self) -> bool:
        return any(node.value or node.has_errors for node in self.overrides)


_CONTAINERS = ("group", "optional", "rows")
_WIDE = ("long_text", "ticks", "several", "lines")
_LONGEST_IN_A_COLUMN = 40


@dataclass
class TreeBuilder:
    choices: Choices
    exclude: Collection[str]
    units: Mapping[str, str]
    errors: dict[str, list[str]]  # Each message is taken out by the node that shows it.

    def node(self, shape: Shape, value: Any, path: str = "") -> Node:
        node = Node(shape.kind, path, shape, shape.title, self._unit(shape))
        if shape.members:
            self._fill_group(node, value)
        elif shape.item:
            self._fill_list(node, shape.item, value or [])
        else:
            self._fill_scalar(node, value)
        # A fault below, where there is no input of its own, shows at the nearest one.
        below = [key for key in self.errors if path and f"{key}.".startswith(f"{path}.")]
        node.errors = [message for key in below for message in self.errors.pop(key)]
        return node

    def _unit(self, shape: Shape) -> str:
        unit = shape.unit if shape.labelled else ""
        return unit.replace("money", self.units.get("money", "money"))

    def _options(self, shape: Shape, path: str) -> dict[str, str] | None:
        listed = self.choices.get(pattern_of(path), shape.options.items() or None)
        return None if listed is None else {str(value): label for value, label in listed}

    def _fill_scalar(self, node: Node, value: Any) -> None:
        node.value = value if node.shape.kind == "boolean" else as_shown(node.shape, value)
        options = self._options(node.shape, node.path)
        if options is None:
            return
        if node.shape.nullable or node.shape.default == "" or not node.value:
            options = {"": "Choose" if node.shape.required else "Not set"} | options
        options.setdefault(node.value, node.value)
        node.widget = "choice"
        node.options = [(key, label, key == node.value) for key, label in options.items()]

    def _fill_group(self, node: Node, value: Any) -> None:
        shape = node.shape
        group = shape.member_for(value)
        node.widget = "optional" if shape.nullable and shape.kind == "group" else "group"
        node.value = not is_blank(group, value) if shape.nullable else True
        if shape.kind == "union":
            node.kind = group.members["kind"].default
        if shape.kind == "union" and not node.path.rpartition(".")[2].isdigit() and node.path:
            kind = value and value.get("kind")
            picker = Shape("choice", "Kind", nullable=shape.nullable, options=shape.options)
            node.children.append(self.node(picker, kind, child_path(node.path, "kind")))
            node.children[0].widget = "kind"
            if not kind:
                return
        for name, member in group.members.items():
            path = child_path(node.path, name)
            if member.kind == "constant" or pattern_of(path) in self.exclude:
                continue
            child = self.node(member, (value or {}).get(name, member.default), path)
            is_override = member.nullable and member.type_name == "Uncertain"
            (node.overrides if is_override else node.children).append(child)

    def _fill_list(self, node: Node, item: Shape, rows: list[Any]) -> None:
        if not item.is_scalar:
            node.widget = "rows"
            node.options = [(kind, label, False) for kind, label in item.options.items()]
            for index, row in enumerate(rows):
                label = item.options.get(row.get("kind"), "") if item.options else ""
                row_shape = replace(item, title=f"{index + 1}. {label}".strip())
                node.children.append(self.node(row_shape, row, child_path(node.path, index)))
            return
        chosen = [as_shown(item, row) for row in rows]
        options = self._options(item, node.path)
        if options is not None:
            options |= {key: key for key in chosen if key not in options}
            node.widget = "ticks" if len(options) <= 12 else "several"
            node.options = [(key, label, key in chosen) for key, label in options.items()]
        elif item.kind == "number":
            gap = "; " if node.shape.unit == "money" else " "  # 250 300 would be one sum.
            node.widget, node.value = "numbers", gap.join(chosen)
        else:
            node.widget, node.value = "lines", "\n".join(chosen)
