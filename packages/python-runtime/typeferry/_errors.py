"""What the validator raises."""

from __future__ import annotations

from typing import NamedTuple

_LISTED = 20
_PATH_WIDTH = 200


class Problem(NamedTuple):
    """One fault in a value."""

    path: str
    """Where it is, such as `$.items[3].price`."""
    expected: str
    got: str
    """The value there, cut if it is long, or `nothing` for a missing key."""

    def __str__(self) -> str:
        path = self.path
        if len(path) > _PATH_WIDTH:
            path = f"{path[: _PATH_WIDTH // 2]}...{path[-_PATH_WIDTH // 2 :]}"
        missing = " (the key is missing)" if self.got == "nothing" else ""
        return f"{path}: expected {self.expected}, got {self.got}{missing}"


class ValidationError(TypeError):
    """A value does not have its type. `errors` lists every fault."""

    def __init__(self, subject: str, errors: list[Problem]) -> None:
        super().__init__(subject, errors)
        self.subject = subject
        self.errors = errors

    def __str__(self) -> str:
        count = len(self.errors)
        lines = [f"{count} problem{'' if count == 1 else 's'} in {self.subject}"]
        lines += [str(problem) for problem in self.errors[:_LISTED]]
        if count > _LISTED:
            lines.append(f"and {count - _LISTED} more")
        return "\n  ".join(lines)


class UncheckableTypeError(TypeError):
    """The validator cannot tell whether a value has this type.

    It says nothing about the value.
    """
