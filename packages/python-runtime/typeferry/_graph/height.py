"""The height of a type: how deeply its values can nest."""

from __future__ import annotations

from math import inf

from .._trampoline import Steps, run
from .nodes import Choice, Entries, Items, Node, Record, Refined, Row
from .unions import plan_of

MAX_UNWATCHED_HEIGHT = 20
"""Code for a type that is higher than this counts its calls, and watches for cycles."""


def height_of(node: Node) -> float:
    """Call it under the lock that guards compiling."""
    return run(_measure(node)) if node.height is None else node.height


def _measure(node: Node) -> Steps[float]:
    if node.height is None:
        # Whatever meets this node again before it is measured is on a cycle with it.
        node.height = inf
        height = 0.0
        for child in _children(node):
            height = max(height, 1 + (yield _measure(child)))
        node.height = height
    return node.height


def _children(node: Node) -> list[Node]:
    if isinstance(node, Record):
        named = [field.node for field in node.fields.values()]
        return [
            *named,
            *(value for _, value in node.patterns),
            *filter(None, [node.extra]),
        ]
    if isinstance(node, Choice):
        return plan_of(node).members
    if isinstance(node, Items):
        return [node.item]
    if isinstance(node, Entries):
        return [node.key, node.value]
    if isinstance(node, Row):
        return [*node.head, *filter(None, [node.rest]), *node.tail]
    return [node.inner] if isinstance(node, Refined) else []
