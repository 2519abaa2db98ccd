"""Prints how long each validator takes on each message. run.js makes the modules it imports."""

from __future__ import annotations

import importlib
import json
import platform
from pathlib import Path
from typing import Any

import msgspec
import pydantic
from jsonschema import Draft202012Validator
from messages import MESSAGES
from timing import best_times
from typeferry import is_valid, validate, validate_json

ROUNDS = 31
SLOW_ROUNDS = 3


def declared(module: str, name: str) -> Any:
    """The type that TypeScript calls `name`, whatever joins a namespace to it in Python."""
    names = vars(importlib.import_module(module))
    spellings = (name.replace(".", ""), name.replace(".", "_"), name.rpartition(".")[2])
    return next(names[each] for each in spellings if each in names)


def row(protocol: str, name: str, message: object) -> list[str]:
    text = json.dumps(message)
    value = json.loads(text)
    ours = declared(f"{protocol}_types", name)
    dicts = pydantic.TypeAdapter(declared(f"{protocol}_dicts", name))
    models = pydantic.TypeAdapter(declared(f"{protocol}_models", name))
    schema = json.loads(Path(f"{protocol}.json").read_text("utf-8"))
    checker = Draft202012Validator({**schema, "$ref": f"#/$defs/{name}"})
    # A validator that looked at nothing would be quick too.
    assert not is_valid(
        json.loads(text.replace('"line": 7,', '"line": "7",').replace('"v7"', "7")), ours
    )

    own, *others, standard, fast, pydantic_from_text = best_times(
        [
            lambda: validate(value, ours),
            lambda: dicts.validate_python(value, strict=True),
            lambda: models.validate_python(value),
            lambda: validate(json.loads(text), ours),
            lambda: validate_json(text, ours),
            lambda: dicts.validate_json(text, strict=True),
        ],
        ROUNDS,
    )
    others += best_times([lambda: checker.validate(value)], SLOW_ROUNDS)
    return [
        f"{protocol.upper()} {name.rpartition('.')[2]}, {len(text) // 1000} kB",
        f"{own * 1000:.2f} ms",
        *(f"{other / own:.1f}x" for other in others),
        f"{pydantic_from_text / standard:.1f}x",
        f"{pydantic_from_text / fast:.1f}x",
    ]


print(f"Python {platform.python_version()}, Pydantic {pydantic.VERSION}, ", end="")
print(f"msgspec {msgspec.__version__}. Best of {ROUNDS} runs.")
print("Each ratio is the other's time over ours.\n")
COLUMNS = ["Message", "`validate`", "Pydantic, TypedDicts", "Pydantic, models", "jsonschema"]
COLUMNS += ["From text, `json`", "From text, msgspec"]
print(f"| {' | '.join(COLUMNS)} |\n|{'---|' * len(COLUMNS)}")
for each in MESSAGES:
    print(f"| {' | '.join(row(*each))} |", flush=True)
