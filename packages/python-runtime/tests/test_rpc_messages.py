"""JSON-RPC 2.0 and its limits, with no I/O."""

import asyncio
import json
import random
import sys
import tracemalloc

import pytest
from rpc_service import Handler, Server

from typeferry import ValidationError, rpc
from typeferry.rpc._protocol import messages
from typeferry.rpc._protocol.framing import Headers, Lines, Refused
from typeferry.rpc._protocol.limits import excess


def post(body, media_type=b"application/json", verb="POST", chunks=None, **options):
    sent = []
    scope = {"type": "http", "method": verb, "headers": [(b"content-type", media_type)]}

    async def receive():
        if chunks:
            return {"type": "http.request", "body": next(chunks), "more_body": True}
        text = body if isinstance(body, str) else json.dumps(body)
        return {"type": "http.request", "body": text.encode()}

    async def send(event):
        sent.append(event)

    server = Server(Handler(), **options)
    asyncio.run(server(scope, receive, send))
    server._threads.shutdown()
    return sent[0]["status"], json.loads(sent[1]["body"] or "null")


def call(method, params=None, **rest):
    message = {"jsonrpc": "2.0", "method": method, "id": 1, **rest}
    return message if params is None else {**message, "params": params}


def note(method, params):
    return {"jsonrpc": "2.0", "method": method, "params": params}


def outcome(reply):
    if isinstance(reply, list):
        return [outcome(each) for each in reply]
    assert reply["jsonrpc"] == "2.0" and len(reply) == 3
    return reply["id"], reply["error"]["code"] if "error" in reply else [
        reply["result"]
    ]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (call("subtract", [42, 23]), (1, [19])),
        (call("subtract", {"subtrahend": 23, "minuend": 42}, id="a"), ("a", [19])),
        (call("sum", [1, 2, 3], id=None), (None, [6])),
        (call("sum", id=1.5), (1.5, [0])),
        (call("note", ["a"], id=0), (0, [None])),
        (call("options", []), (1, ["()"])),
        (call("maybe"), (1, [None])),
        (call("null", [None]), (1, [None])),
        (call("null", [5]), (1, -32603)),
        (call("fail", ["with a bad code"]), (1, -32603)),
        (call("options", {"b": None}), (1, ["(None, None)"])),
        (call("options", [None]), (1, -32602)),
        (call("subtract", [1]), (1, -32602)),
        (call("subtract", [1, 2, 3]), (1, -32602)),
        (call("subtract", 5), (1, -32600)),
        ({**call("sum"), "params": None}, (1, -32600)),
        (call("sum", id=True), (None, -32600)),
        (call("sum", id={}), (None, -32600)),
        (call("sum", jsonrpc="1.0"), (1, -32600)),
        ({"jsonrpc": "2.0", "method": 1, "params": "bar"}, (None, -32600)),
        ('{"jsonrpc": "2.0", "method": "sum", "id": 1e999}', (None, -32600)),
        (
            '{"jsonrpc": "2.0", "method": "sum", "params": [NaN], "id": 1}',
            (None, -32700),
        ),
        ('{"jsonrpc": "2.0", "method"', (None, -32700)),
        ("", (None, -32700)),
        ([], (None, -32600)),
        ([1, [call("sum")]], [(None, -32600), (None, -32600)]),
        (
            [
                call("sum", [1]),
                note("note", ["a"]),
                {"foo": "boo"},
                call("nothing", id=5),
            ],
            [(1, [1]), (None, -32600), (5, -32601)],
        ),
        *[
            (call(name), (1, -32601))
            for name in ("undeclared", "__init__", "seen.clear", "missing")
        ],
    ],
)
def test_each_message_gets_the_answer_of_the_standard(body, expected):
    status, reply = post(body)
    assert (status, outcome(reply)) == (200, expected)


@pytest.mark.parametrize(
    "body",
    [
        note("note", [1]),
        note("nothing", []),
        note("fail", ["badly"]),
        [note("sum", [])] * 2,
    ],
)
def test_a_notification_is_never_answered(body):
    assert post(body) == (204, None)


def test_bad_params_come_with_their_paths():
    assert post(call("subtract", {"minuend": "1"}))[1]["error"]["data"] == [
        {"path": "$.minuend", "expected": "number", "got": '"1"'},
        {
            "path": "$.subtrahend",
            "expected": "the parameter subtrahend",
            "got": "nothing",
        },
    ]


@pytest.mark.parametrize("how", ["badly", "result", "stop"])
def test_a_failure_is_logged_and_its_text_is_not_sent(how, caplog):
    error = post(call("fail", [how]))[1]["error"]
    assert error == {"code": -32603, "message": "Internal error"}
    assert "The handler of 'fail' failed" in caplog.text


def test_an_rpc_error_is_sent_whole():
    error = post(call("fail", ["politely"]))[1]["error"]
    assert error == {"code": 7, "message": "No.", "data": {"why": "because"}}


def test_only_a_post_of_json_is_taken():
    assert post(call("sum"), b"Application/JSON; charset=utf-8")[0] == 200
    for media_type in (
        b"text/plain",
        b"",
        b"application/jsonp",
        b"text/plain; application/json",
    ):
        assert post(call("sum"), media_type)[0] == 415
    assert post(call("sum"), verb="GET")[0] == 405


def test_a_message_past_a_limit_is_refused():
    limits = rpc.Limits(max_bytes=1000, max_depth=4, max_batch=3)
    assert post("", chunks=iter(lambda: b" " * 100, None), limits=limits)[0] == 413
    assert outcome(post(call("echo", [[["[[[["]]]), limits=limits)[1]) == (
        1,
        [[["[[[["]]],
    )
    assert outcome(post(call("echo", [[[[]]]]), limits=limits)[1]) == (None, -32600)
    assert len(post([call("sum", [1, 2, 3, 4])] * 3, limits=limits)[1]) == 3
    assert (
        "more than 3 messages"
        in post([call("sum")] * 4, limits=limits)[1]["error"]["data"]
    )
    assert outcome(post("[" * 1_000_000)[1]) == (None, -32600)


def test_nesting_and_batches_are_measured_exactly(monkeypatch):
    monkeypatch.setattr("typeferry.rpc._protocol.limits._CHUNK", 7)
    chance = random.Random(1)

    def text():
        return "".join(chance.choices('[]{},"\\a', k=chance.randint(0, 5)))

    def value(depth):
        if depth == 0:
            return text()
        items = [value(depth - 1)] + [value(0) for _ in range(chance.randint(0, 3))]
        chance.shuffle(items)
        return (
            items
            if chance.random() < 0.5
            else {text() + str(n): x for n, x in enumerate(items)}
        )

    for _ in range(500):
        depth = chance.randint(1, 6)
        made = value(depth)
        data, items = (
            json.dumps(made).encode(),
            len(made) if isinstance(made, list) else 0,
        )
        assert excess(data, rpc.Limits(max_depth=depth, max_batch=items)) is None
        assert "levels" in excess(data, rpc.Limits(max_depth=depth - 1))
        if items:
            assert "batch" in excess(data, rpc.Limits(max_batch=items - 1))


@pytest.mark.parametrize("framing", [Lines, Headers])
def test_framing_does_not_depend_on_how_the_stream_is_cut(framing):
    messages = [b"1", b"x" * 51, b'"' + "é".encode() * 24 + b'"', b"{}"]
    stream = b"".join(map(framing.frame, messages))
    for size in (1, 2, 3, 7, 60, 1000):
        reader = framing(rpc.Limits(max_bytes=50))
        found = [
            m
            for at in range(0, len(stream), size)
            for m in reader.feed(stream[at : at + size])
        ]
        assert found == [
            b"1",
            Refused(-32600, "a message of more than 50 bytes"),
            *messages[2:],
        ]


@pytest.mark.parametrize("framing", [Lines, Headers])
def test_a_huge_message_is_never_held(framing):
    reader, chunk = framing(rpc.Limits(max_bytes=100_000)), b"x" * 50_000
    tracemalloc.start()
    found = reader.feed(
        b"Content-Length: 50000000\r\n\r\n" if framing is Headers else b""
    )
    for _ in range(1000):
        found += reader.feed(chunk)
    found += reader.feed(b"\n" + framing.frame(b"1"))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert [type(each) for each in found] == [Refused, bytes] and peak < 500_000


@pytest.mark.parametrize(
    "noise",
    [b"info: started\n", b'{"id": 1}\n', b"Content-Length: -1\r\n\r\n", b"x" * 20_000],
)
def test_headers_resume_after_noise(noise):
    typed = b"Content-Type: application/json\r\ncontent-length: 1\r\n\r\n2"
    refused, *messages = Headers(rpc.Limits()).feed(noise + Headers.frame(b"1") + typed)
    assert "where a Content-Length header should be" in refused.what
    assert messages == [b"1", b"2"]


if sys.version_info >= (3, 11):

    def test_a_handler_that_awaits_something_cancelled_spoils_no_batch():
        _, replies = post([call("await", [False]), call("sum", [1], id=2)])
        assert outcome(replies) == [(1, -32603), (2, [1])]


@pytest.mark.parametrize("has_c_encoder", [True, False])
def test_a_request_is_json_with_either_encoder(has_c_encoder, monkeypatch):
    if not has_c_encoder:
        monkeypatch.setattr(json.encoder, "c_make_encoder", None)
    monkeypatch.setattr(messages, "_chunks", messages._encoder())
    params = {"é\n": [1.5, None, True, "\ud800"]}
    sent = messages.request(1, '%d"', params, True)
    assert json.loads(sent) == call('%d"', params)
    assert messages.request(None, "a", None, False) == b'{"method":"a"}'
    endless = []
    endless.append(endless)
    for bad in ([float("nan")], endless, {1, 2}):
        with pytest.raises(ValidationError, match="expected JSON"):
            messages.request(1, "a", bad, True)
