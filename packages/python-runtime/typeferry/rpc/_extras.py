"""The libraries that only some transports need."""

from __future__ import annotations

from importlib import import_module
from typing import Any
from urllib.parse import urlsplit


def load(module: str, user: str) -> Any:
    """Imports `module`, or says which package `user` needs."""
    try:
        return import_module(module)
    except ImportError as error:
        package = module.partition(".")[0]
        raise ModuleNotFoundError(
            f"{user} needs the package {package}: pip install -U {package}",
            name=package,
        ) from error


def public_url(url: str) -> str:
    """The URL for messages, without its password or query, which may hold a secret."""
    parts = urlsplit(url)
    host = parts.netloc.rpartition("@")[2]
    return parts._replace(netloc=host, query="", fragment="").geturl()
