"""What the users of a generated module can import from it."""

import enum
import inspect
import sys
import types
import typing


def load(path):
    module = sys.modules["generated"] = types.ModuleType("generated")
    with open(path, encoding="utf-8") as file:
        exec(compile(file.read(), path, "exec"), vars(module))  # noqa: S102
    return module


def outline(holder, prefix=""):
    """Each class, function and constant by its dotted name, with its keys or members."""
    found = {}
    for name, value in vars(holder).items():
        if name.startswith("_") or name.endswith("__"):
            continue
        if isinstance(value, str):
            # ts2python writes an alias as a string when it thinks that the name is not defined yet.
            if name.isupper():
                found[prefix + name] = value
        elif getattr(value, "__module__", None) != "generated":
            continue
        elif inspect.isfunction(value):
            found[prefix + name] = "function"
        elif isinstance(value, enum.EnumMeta):
            found[prefix + name] = {member.name: member.value for member in value}
        elif inspect.isclass(value):
            found[prefix + name] = keys(value)
            found.update(outline(value, f"{prefix}{name}."))
    return found


def keys(cls):
    # ts2python makes TypedDicts without keys of some namespaces and of objects with methods.
    if not getattr(cls, "__annotations__", None) or not hasattr(cls, "__required_keys__"):
        return "class"
    inline = {}
    pending = list(cls.__annotations__.values())
    while pending:
        hint = pending.pop()
        if not hasattr(hint, "__required_keys__"):
            pending.extend(typing.get_args(hint))
        elif hint.__name__ == hint.__qualname__:
            inline[hint.__name__] = sorted(hint.__required_keys__)
    return {
        "required": sorted(cls.__required_keys__),
        "optional": sorted(cls.__optional_keys__),
        "uses": inline,
    }
