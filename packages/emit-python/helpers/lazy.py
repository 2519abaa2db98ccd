"""How the modules of a generated package reach each other without importing all."""

import sys
from importlib import import_module


class LazyModule:
    """A module of this package in an import cycle. It is imported on its first use."""

    def __init__(self, path: str) -> None:
        self.__path = path

    def __getattr__(self, name: str) -> object:
        if name.startswith(("__", "_LazyModule")):
            raise AttributeError(name)
        # To Pydantic and to `typing`, a NameError means "try again later".
        if _is_importing():
            raise NameError(f"name {name!r} is not defined")
        value = getattr(import_module(self.__path, __package__), name)
        setattr(self, name, value)
        return value


def _is_importing() -> bool:
    """Whether this thread is running the body of one of the package's modules."""
    frame = sys._getframe()
    while frame.f_back:
        frame = frame.f_back
        code = frame.f_code
        # A quoted annotation also runs as a module, but from the file "<string>".
        is_body = code.co_name == "<module>" and not code.co_filename.startswith("<")
        if is_body and str(frame.f_globals.get("__name__")).startswith(_PREFIX):
            return True
    return False


_PREFIX = f"{__package__}."


def offer(module: str, *tables: str) -> None:
    """Lets `module` import each name on its first use.

    A table is a relative module and the names that it has, with spaces between. The
    names after a lone dot are submodules.
    """
    own = vars(sys.modules[module])
    homes = {name: row[0] for row in map(str.split, tables) for name in row[1:]}

    def get(name: str) -> object:
        if name not in homes:
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        if homes[name] == ".":
            return import_module(f".{name}", module)
        own[name] = getattr(import_module(homes[name], module), name)
        return own[name]

    own.update(__getattr__=get, __dir__=lambda: sorted({*own, *homes}))
    own.setdefault("__all__", sorted(name for name in homes if homes[name] != "."))
