"""The library calls of ts2python and ts-interface-parser, which run the `typeferry`
command.
"""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

_HEADLINE = re.compile(
    r"^(?:\S.*?:(\d+):(\d+) )?(error|warning) ([a-z-]+): (.*)(?:\n  .*)*", re.MULTILINE
)


class Message(NamedTuple):
    """An error or a warning.

    `line` and `column` count from 1, and are 0 when it has no place.
    """

    severity: str
    code: str
    message: str
    line: int
    column: int
    text: str
    """As the command prints it, with the line of code and the hint."""

    def __str__(self) -> str:
        return self.text


def compile_src(
    source: str | os.PathLike[str], target: str = "py"
) -> tuple[str, list[Message]]:
    """Converts TypeScript, or the file of that name, as `typeferry ts2python` does.

    Returns the Python, which is empty after errors, and the errors and warnings.
    """
    if target != "py":
        raise ValueError(f'The only target is "py", not {target!r}.')
    arguments = ["ts2python"]
    if sys.version_info < (3, 11):
        arguments += ["--compatibility", f"3.{sys.version_info.minor}"]
    if not _names_file(source):
        return _run([*arguments, "-"], str(source))
    with tempfile.TemporaryDirectory() as folder:
        _, messages = _run([*arguments, "--out", folder, "--", os.fspath(source)])
        written = [path.read_text(encoding="utf-8") for path in Path(folder).iterdir()]
    return "".join(written), messages


def serialize_result(result: object) -> str:
    """The text of what `compile_src` returned."""
    return result if isinstance(result, str) else repr(result)


def process_file(
    source: str | os.PathLike[str], out_dir: str | os.PathLike[str] = ""
) -> str:
    """Writes `NAME.py` into `out_dir`, unless there are errors.

    Returns the path of `NAME_ERRORS.txt` or `NAME_WARNINGS.txt`, or "" if it wrote
    neither.
    """
    name = Path(source).stem if _names_file(source) else "out"
    stem = os.path.join(out_dir, name)
    if _names_file(source) and Path(source).resolve() == Path(f"{stem}.py").resolve():
        raise ValueError(f"The result would replace its source, {source}.")
    result, messages = compile_src(source)
    failed = _has_errors(messages)
    os.makedirs(out_dir or ".", exist_ok=True)
    if not failed:
        _write(f"{stem}.py", result)
    if not messages:
        return ""
    report = f"{stem}_ERRORS.txt" if failed else f"{stem}_WARNINGS.txt"
    _write(report, "".join(f"{message}\n" for message in messages))
    return report


def transform(interface_data: str) -> str:
    """The JSON text of ts-interface-parser for some TypeScript.

    Raises `SyntaxError` on errors.
    """
    result, messages = _run(["ts-interface-parser", "-"], interface_data)
    if _has_errors(messages):
        raise SyntaxError("\n".join(map(str, messages)))
    return result.rstrip("\n")


def run_command(arguments: list[str]) -> int:
    """Hands this process over to the command, or else gives its exit status."""
    try:
        line = [*_command(), *arguments]
        if os.name != "nt":
            os.execv(line[0], line)
        return subprocess.call(line)
    except OSError as error:
        sys.exit(str(error))


def _has_errors(messages: list[Message]) -> bool:
    return any(message.severity == "error" for message in messages)


def _names_file(source: str | os.PathLike[str]) -> bool:
    if not isinstance(source, str):
        return True
    named = re.fullmatch(r"[^\n{};=*]+\.([cm]?ts|tsx|md)", source, re.IGNORECASE)
    return named is not None or ("\n" not in source and os.path.isfile(source))


def _write(path: str, text: str) -> None:
    """A reader sees the old file or the new one, never a part."""
    draft = Path(f"{path}.{os.getpid()}.tmp")
    try:
        draft.write_bytes(text.encode())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _run(arguments: list[str], text: str = "") -> tuple[str, list[Message]]:
    done = subprocess.run(
        [*_command(), *arguments], input=text.encode(), capture_output=True, check=False
    )
    errors = done.stderr.decode(errors="replace")
    messages = [
        Message(
            found[3],
            found[4],
            found[5],
            int(found[1] or 0),
            int(found[2] or 0),
            found[0],
        )
        for found in _HEADLINE.finditer(errors)
    ]
    if done.returncode != 0 and not _has_errors(messages):
        raise RuntimeError(f"typeferry ended with status {done.returncode}:\n{errors}")
    return done.stdout.decode(), messages


def _command() -> list[str]:
    """TYPEFERRY_CLI, else the command that pip installed, else that of the nearest
    Node project, else the one on the PATH.
    """
    chosen = os.environ.get("TYPEFERRY_CLI")
    if chosen:
        node = shutil.which("node")
        is_script = chosen.endswith("js") and os.path.isfile(chosen)
        if node and is_script:
            return [node, chosen]
        found = shutil.which(chosen)
    else:
        # After an uninstall, the command's caches may be left as an empty package.
        with suppress(ImportError, AttributeError):
            return list(import_module("typeferry_cli").command())
        here = Path.cwd()
        folders = [
            str(folder / "node_modules" / ".bin") for folder in (here, *here.parents)
        ]
        found = shutil.which(
            "typeferry", path=os.pathsep.join([*folders, *os.get_exec_path()])
        )
    if found:
        return [found]
    raise FileNotFoundError(
        f"Cannot find the command {chosen or 'typeferry'}. Install this package with "
        'its extra, "typeferry[cli]", or install Typeferry with npm (`npm install '
        "git+URL`, with the URL of its repository), or set TYPEFERRY_CLI to the path "
        "of packages/cli/bin/typeferry.cjs."
    )
