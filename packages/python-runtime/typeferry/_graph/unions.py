"""Arranges a union so that few of its members need trying."""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: RUF100, UP006, UP035

from __future__ import annotations

from typing import Dict, Hashable, List

from .nodes import ANYTHING, NULL, Choice, Node, Plan, Record, Values

_Buckets = Dict[Hashable, List[Node]]


def plan_of(choice: Choice) -> Plan:
    """Call it only on a graph that is read whole.

    Threads that race here make equal plans.
    """
    if choice.plan is None:
        choice.plan = _plan(_flatten(choice))
    return choice.plan


def _flatten(root: Node) -> list[Node]:
    found: list[Node] = []
    seen: set[Node] = set()
    pending = [root]
    while pending:
        node = pending.pop()
        if node in seen:
            continue
        seen.add(node)
        if isinstance(node, Choice):
            pending.extend(reversed(node.plan.members if node.plan else node.members))
        else:
            found.append(node)
    if ANYTHING in seen:
        return [ANYTHING]
    literals = [node for node in found if isinstance(node, Values)]
    if len(literals) < 2:
        return found
    merged = Values(value for node in literals for value in node.values)
    return [merged, *(node for node in found if not isinstance(node, Values))]


def _plan(members: list[Node]) -> Plan:
    records = [node for node in members if isinstance(node, Record)]
    candidates: dict[str, _Buckets] = {}
    for record in records if len(records) > 1 else ():
        for key, field in record.fields.items():
            for value in _literal_keys(field.node) if field.required else ():
                candidates.setdefault(key, {}).setdefault(value, []).append(record)

    def most_tries(key: str) -> int:
        buckets = candidates[key].values()
        covered = {record for bucket in buckets for record in bucket}
        return len(records) - len(covered) + max(map(len, buckets))

    tag = min(candidates, key=most_tries, default=None)
    if tag is None or most_tries(tag) == len(records):
        return Plan(members, None, {}, members)
    # Members that share a value form a smaller union, which may have a tag of its own.
    groups = {tuple(bucket) for bucket in candidates[tag].values()}
    nodes = {group: group[0] if len(group) == 1 else Choice(group) for group in groups}
    by_tag = {value: nodes[tuple(bucket)] for value, bucket in candidates[tag].items()}
    tagged = {record for group in groups for record in group}
    return Plan(members, tag, by_tag, [node for node in members if node not in tagged])


def _literal_keys(node: Node) -> list[Hashable]:
    """All values of the type, or none if they cannot be listed."""
    keys: dict[Hashable, None] = {}
    for member in _flatten(node):
        if isinstance(member, Values):
            keys.update(member.keys)
        elif member is NULL:
            keys[None] = None
        else:
            return []
    return list(keys)
