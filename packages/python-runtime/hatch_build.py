"""Gives the package its extras. No index has typeferry-cli, so `cli` locates it."""

from __future__ import annotations

import os
import subprocess
from pathlib import Path
from typing import Any

from hatchling.metadata.plugin.interface import MetadataHookInterface


class ExtrasHook(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        source = _source_of_command(Path(self.root).resolve().parent.parent)
        cli = (
            f"typeferry-cli @ {source}"
            if source
            else f"typeferry-cli=={metadata['version']}"
        )
        metadata["optional-dependencies"] = {**self.config["extras"], "cli": [cli]}


def _source_of_command(workspace: Path) -> str | None:
    """None when its wheel is handed over beside this one, as `npm run pack` does."""
    if (
        "TYPEFERRY_STAGED_COMMAND" in os.environ
        or not (workspace / "packages/cli").is_dir()
    ):
        return None
    # pip deletes its clone of a git URL, but may keep this wheel in its cache.
    is_temporary = any(
        each.name.startswith("pip-") for each in (workspace, workspace.parent)
    )
    return (is_temporary and _origin_of(workspace)) or workspace.as_uri()


def _origin_of(clone: Path) -> str | None:
    def git(*arguments: str) -> str:
        return subprocess.check_output(
            ["git", *arguments], cwd=clone, text=True
        ).strip()

    try:
        url, commit = git("config", "remote.origin.url"), git("rev-parse", "HEAD")
    except (OSError, subprocess.CalledProcessError):
        return None
    # Before 24.1, pip refuses a requirement whose URL has no host.
    url = url.replace("file:///", "file://localhost/", 1)
    # A password or a token must not be written into the package's metadata.
    has_secret = url.startswith("http") and "@" in url
    return f"git+{url}@{commit}" if "://" in url and not has_secret else None
