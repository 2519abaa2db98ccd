"""Reads jobs as JSON from standard input, and prints each one's verdicts or its error."""

import importlib
import json
import sys
import traceback
import warnings

import typeferry
from typeferry._validator import DEFAULT


def runtime(module, texts):
    checker = DEFAULT.checker(module.Root)
    for text in texts:
        value = json.loads(text)
        verdict = typeferry.is_valid(value, module.Root)
        try:
            typeferry.validate(value, module.Root)
            problems = []
        except typeferry.ValidationError as error:
            problems = error.errors
        # Compiled code and the judge each know the rules, and neither may mask the other.
        quick = DEFAULT.passes_quickly(checker.node, value)
        parts = {verdict, not problems, quick, DEFAULT.accepts(checker, value)}
        yield verdict if len(parts) == 1 else f"the validator's parts disagree: {problems}"


def pydantic(module, texts):
    from pydantic import TypeAdapter, ValidationError

    adapter = TypeAdapter(module.Root)
    for text in texts:
        try:
            adapter.validate_json(text)
            yield True
        except ValidationError:
            yield False


def jsonschema(schema, texts):
    from jsonschema.validators import validator_for

    cls = validator_for(schema)
    cls.check_schema(schema)
    return [cls(schema).is_valid(json.loads(text)) for text in texts]


def verdicts(job):
    try:
        if job["validator"] == "jsonschema":
            return jsonschema(json.loads(job["text"]), job["values"])
        module = importlib.import_module(job["module"])
        return list(
            {"runtime": runtime, "pydantic": pydantic}[job["validator"]](module, job["values"])
        )
    except Exception:  # noqa: BLE001
        return [traceback.format_exc(limit=-2)] * len(job["values"])


warnings.simplefilter("ignore")
sys.path.insert(0, ".")
print(json.dumps([verdicts(job) for job in json.load(sys.stdin)]))
