import json
import random
import struct
from typing import Any, Dict, List

import pytest

from typeferry import ValidationError, _json, validate_json


@pytest.fixture(params=[None, *_json.PARSERS])
def parser(request, monkeypatch):
    chosen = request.param and _json.load_parser(request.param)
    assert chosen or not request.param, f"{request.param} is not installed"
    monkeypatch.setattr(_json, "_chosen", [chosen])


def outcome(text):
    try:
        return repr(validate_json(text, Any))
    except ValidationError as error:
        return str(error)


@pytest.mark.parametrize("kind", [str, bytes, bytearray, memoryview])
def test_gives_the_value_or_its_faults(parser, kind):
    def given(text):
        return text if kind is str else kind(text.encode())

    assert validate_json(given('{"é": [1, 2.5]}'), Dict[str, List[float]]) == {
        "é": [1, 2.5]
    }
    assert validate_json(given("\ufeff[]"), List[int]) == []
    with pytest.raises(ValidationError, match=r'\$\[1\]: expected integer, got "2"'):
        validate_json(given('[1, "2"]'), List[int])


@pytest.mark.parametrize(
    ("text", "got"),
    [
        ("[NaN]", "NaN"),
        ('{"a": -Infinity}', "-Infinity"),
        ("", "the end of the text at line 1, column 1 (Expecting value)"),
        ("[1]\n<html>", '"<html>" at line 2, column 1 (Extra data)'),
        ('["a', '"\\"a" at line 1, column 2 (Unterminated string)'),
        (b'"\xff"', "text that is not UTF-8 at byte 1"),
        ("[" * 200_000, "text that is nested too deeply"),
        ("1" * 5000, "an integer with too many digits"),
    ],
    ids=lambda each: repr(each)[:20],
)
def test_bad_json_is_a_validation_error(parser, text, got):
    with pytest.raises(ValidationError) as caught:
        validate_json(text, Any)
    assert caught.value.errors == [("$", "JSON", got)]


def test_a_parsed_value_is_no_text(parser):
    with pytest.raises(TypeError, match="Expected JSON as str or bytes, got {}"):
        validate_json({}, Any)


def test_every_parser_gives_the_same_results(parser, monkeypatch):
    chance = random.Random(1)
    pieces = [
        *'[]{},:"\\ \t\n\f\x00\x7f-+.eE019\ud800😀',
        *[
            "true",
            "null",
            "NaN",
            '"a"',
            '"\\ud800"',
            '"\\ud83d\\ude00"',
            '"\\u0000"',
            "-0",
        ],
        *[
            "1e999",
            "1e-999",
            str(2**63),
            str(2**64),
            str(-(2**63) - 1),
            '{"a":1,"a":2}',
        ],
    ]
    texts = [
        "".join(chance.choices(pieces, k=chance.randint(1, 4))) for _ in range(8000)
    ]
    texts += [f'["{text}"]' for text in texts[:2000]]
    texts += ["[" * 300 + "]" * 300]
    for _ in range(1000):
        bits = chance.getrandbits(64).to_bytes(8, "big")
        texts.append(json.dumps(struct.unpack("d", bits)))
        texts.append(
            f"{chance.getrandbits(55)}.{chance.getrandbits(55)}e{chance.randint(-340, 300)}"
        )
    texts += [text.encode("utf-8", "surrogatepass") for text in texts]
    found = [outcome(text) for text in texts]
    monkeypatch.setattr(_json, "_chosen", [None])
    assert found == [outcome(text) for text in texts]
    assert sum("problem" not in each for each in found) > len(texts) / 5


def test_the_first_installed_parser_is_used(monkeypatch):
    monkeypatch.setattr(_json, "_chosen", [])
    monkeypatch.setattr(_json, "PARSERS", ("typeferry_absent", "msgspec.json"))
    monkeypatch.setattr(_json, "_parse_slowly", None)
    assert validate_json("[1]", List[int]) == [1]
