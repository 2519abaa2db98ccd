"""Reads jobs as JSON from standard input, and prints each one's verdicts or its error."""

import importlib
import json
import sys
import traceback
import warnings

import typeferry
from typeferry._checking.validator import DEFAULT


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
        # Compiled code and the interpreter each know the rules, and neither may mask the other.
        quick = DEFAULT.passes_quickly(checker.node, value)
        parts = {verdict, not problems, quick, DEFAULT.accepts(checker, value)}
        yield verdict if len(parts) == 1 else f"the validator's parts disagree: {problems}"


def is_same(left, right):
    """Equal as JSON, where a boolean is no number."""
    if isinstance(left, dict) and isinstance(right, dict):
        return left.keys() == right.keys() and all(is_same(left[k], right[k]) for k in left)
    if isinstance(left, list) and isinstance(right, list):
        return len(left) == len(right) and all(map(is_same, left, right))
    return left == right and isinstance(left, bool) == isinstance(right, bool)


def plain_dumps(module, adapter, value):
    """The dumps that must give the input back with no flag, as parsed JSON."""
    from pydantic import BaseModel

    if isinstance(value, BaseModel):
        yield json.loads(value.model_dump_json())
        yield value.model_dump(mode="json")
    base = getattr(sys.modules.get(f"{module.__name__}._helpers", module), "_Model", None)
    if base is None or base.model_config.get("serialize_by_alias"):
        yield json.loads(adapter.dump_json(value, warnings="error"))
        yield json.loads(json.dumps(adapter.dump_python(value), default=lambda each: each.value))
    else:
        yield json.loads(adapter.dump_json(value, by_alias=True, exclude_unset=True))


def pydantic(module, texts):
    from pydantic import TypeAdapter, ValidationError

    adapter = TypeAdapter(module.Root)
    for text in texts:
        try:
            value = adapter.validate_json(text)
        except ValidationError:
            yield False
            continue
        dumps = plain_dumps(module, adapter, value)
        wrong = [dump for dump in dumps if not is_same(dump, json.loads(text))]
        yield f"dumped as {wrong[0]}" if wrong else True


def published(module, texts):
    from jsonschema import Draft202012Validator
    from pydantic import TypeAdapter

    checker = Draft202012Validator(TypeAdapter(module.Root).json_schema())
    return [checker.is_valid(json.loads(text)) for text in texts]


def jsonschema(schema, texts):
    from jsonschema.validators import validator_for

    cls = validator_for(schema)
    cls.check_schema(schema)
    return [cls(schema).is_valid(json.loads(text)) for text in texts]


VALIDATORS = {"runtime": runtime, "pydantic": pydantic, "published": published}


def verdicts(job):
    try:
        if job["validator"] == "jsonschema":
            return jsonschema(json.loads(job["text"]), job["values"])
        module = importlib.import_module(job["module"])
        return list(VALIDATORS[job["validator"]](module, job["values"]))
    except Exception:  # noqa: BLE001
        return [traceback.format_exc(limit=-2)] * len(job["values"])


warnings.simplefilter("ignore")
sys.path.insert(0, ".")
print(json.dumps([verdicts(job) for job in json.load(sys.stdin)]))
