"""A hash of Python code that ignores comments, docstrings and layout.

`ast.dump` and `ast.unparse` change from one Python to the next, and a clone must be current on
each. So this writes the tree out itself, and leaves out all that only some versions put in it.
"""

import ast
import hashlib
from collections.abc import Iterator
from functools import cache

_NO_MEANING = ("ctx", "kind", "type_comment", "type_ignores")

parse = cache(ast.parse)


def short_hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


@cache
def code_hash(source: bytes) -> str:
    return short_hash(_written(parse(source)))


def _written(node: object) -> str:
    if isinstance(node, ast.Constant):
        return ascii(node.value)
    if isinstance(node, ast.JoinedStr):
        return f"f{list(_pieces(node))}"
    if isinstance(node, ast.AST):
        fields = (
            f"{name}={_written(value)}"
            for name, value in sorted(ast.iter_fields(node))
            if name not in _NO_MEANING and value is not None and _kept(value) != []
        )
        return f"{type(node).__name__}({','.join(fields)})"
    if isinstance(node, list):
        return f"[{','.join(map(_written, _kept(node)))}]"
    return ascii(node)


def _kept(value: object) -> list[object]:
    """Of a list of statements, those that do something; any other value counts as one."""
    return [item for item in value if not _idle(item)] if isinstance(value, list) else [value]


def _idle(node: object) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)


def _pieces(string: ast.JoinedStr) -> Iterator[str]:
    """Versions differ in where they cut the text of an f-string, so join it again."""
    text = ""
    for value in string.values:
        if isinstance(value, ast.Constant):
            text += str(value.value)
        else:
            yield from (ascii(text), _written(value))
            text = ""
    yield ascii(text)
