"""HTTP and WebSocket under faults, against servers on the loopback address."""

import asyncio
import contextlib
import json
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx
import pytest
from rpc_service import AsyncClient, Blocking, Client, Handler, Server
from websockets.sync.server import serve

from typeferry import rpc

pytestmark = pytest.mark.usefixtures("no_leaks")
both = pytest.mark.parametrize("client", [Client, Blocking])


@contextlib.contextmanager
def running(server, *arguments):
    thread = threading.Thread(target=server.serve_forever, args=arguments)
    before = threading.active_count()
    thread.start()
    with server:
        try:
            yield f"127.0.0.1:{server.socket.getsockname()[1]}"
        finally:
            server.shutdown()
            thread.join()
    while threading.active_count() > before:
        time.sleep(0.005)


class Peer(BaseHTTPRequestHandler):
    def do_POST(self):
        message = json.loads(self.rfile.read(int(self.headers["content-length"])))
        self.server.received.append(message)
        order = message["params"][0]
        reply = {
            "jsonrpc": "2.0",
            "id": message.get("id"),
            "result": self.headers["x-user"],
        }
        status, kind, body = {
            "html": (502, "text/html", "<html><h1>Bad Gateway</h1></html>"),
            "login": (200, "text/html", "<html>Log in</html>"),
            "other": (200, "application/json", json.dumps({**reply, "id": "other"})),
            "error": (
                500,
                "application/json",
                '{"id": null, "error": {"code": 1, "message": "No"}}',
            ),
        }.get(order, (200, "application/json", json.dumps(reply)))
        if order == "hang":
            self.rfile.read(1)
        if order in ("drop", "hang"):
            return
        self.send_response(status)
        self.send_header("content-type", kind)
        self.end_headers()
        with contextlib.suppress(OSError):
            while order in ("trickle", "endless"):
                self.wfile.write(b" " * (1 if order == "trickle" else 10_000))
                time.sleep(0.005)
            self.wfile.write(body.encode())

    def log_message(self, *arguments):
        pass


@pytest.fixture
def http():
    server = ThreadingHTTPServer(("127.0.0.1", 0), Peer)
    server.received = []
    with running(server, 0.01) as address:
        server.url = f"http://me:secret@{address}/rpc?token=secret"
        yield server


@both
def test_each_fault_of_http_is_named_and_no_call_is_sent_twice(client, http):
    faults = [
        ("html", rpc.ProtocolError, r"HTTP 502 Bad Gateway \(text/html\) with '<html>"),
        ("other", rpc.ProtocolError, "no JSON-RPC reply to this call"),
        ("error", rpc.RpcError, r"No \(1\)"),
        ("drop", rpc.TransportError, "/rpc failed. RemoteProtocolError"),
        ("endless", rpc.ProtocolError, "more than 20000 bytes"),
        ("hang", rpc.CallTimeoutError, "within 0.2 s"),
        ("trickle", rpc.CallTimeoutError, "within 0.2 s"),
    ]
    with client(rpc.Http(http.url), limits=rpc.Limits(20_000)) as peer:
        for order, kind, message in faults:
            with pytest.raises(kind, match=message) as caught:
                peer.call(
                    "echo", order, timeout=0.2 if kind is rpc.CallTimeoutError else 30
                )
            assert "secret" not in str(caught.value)
    assert [each["params"][0] for each in http.received] == [each[0] for each in faults]


@both
def test_a_page_is_no_receipt_for_a_notification(client, http):
    with client(rpc.Http(http.url)) as peer:
        peer.call("note", "fine")
        with pytest.raises(rpc.ProtocolError, match="Log in"):
            peer.call("note", "login")


def test_the_phases_of_a_request_share_one_time_limit():
    left = []

    def answer(request):
        for phase in ("connect", "read"):
            time.sleep(0.02)
            left.append(request.extensions["timeout"].get(phase))
        return httpx.Response(204)

    with httpx.Client(transport=httpx.MockTransport(answer)) as own:
        Client(rpc.Http("http://127.0.0.1", client=own), timeout=600).call("note", "")
    assert 600 > left[0] > left[1]


def test_the_users_own_client_is_used_and_left_open(http):
    with httpx.Client(headers={"x-user": "Ada"}) as own:
        with Client(rpc.Http(http.url, client=own)) as peer:
            assert peer.call("echo", "") == "Ada"
        assert not own.is_closed
        with pytest.raises(TypeError, match=r"needs an httpx\.AsyncClient"):
            AsyncClient(rpc.Http(http.url, client=own))
    with pytest.raises(TypeError, match="takes no server"):
        Client(rpc.Http(http.url), server=Server(Handler()))


def test_closing_ends_a_request_of_another_thread(http):
    with ThreadPoolExecutor(1) as pool:
        with Client(rpc.Http(http.url), timeout=None) as peer:
            call = pool.submit(peer.call, "echo", "hang")
            while not http.received:
                time.sleep(0.005)
        assert str(call.exception()) == "The client is closed."


def test_cancelling_or_closing_ends_an_async_request(http):
    async def main():
        async with AsyncClient(rpc.Http(http.url), timeout=None) as peer:
            calls = [asyncio.ensure_future(peer.call("echo", "hang")) for _ in range(2)]
            while len(http.received) < 2:
                await asyncio.sleep(0.005)
            calls[0].cancel()
            await asyncio.wait(calls[:1])
        with pytest.raises(rpc.TransportError, match="The client is closed"):
            await calls[1]
        assert len(asyncio.all_tasks()) == 1

    asyncio.run(main())


def converse(socket):
    for text in socket:
        message = json.loads(text)
        order = message["params"][0]
        if order == "close":
            socket.close(1011, "out of cheese")
        elif order != "hang":
            result = "x" * 5000 if order == "large" else sorted(message)
            socket.send(json.dumps({"id": message["id"], "result": result}))


@both
@pytest.mark.parametrize(
    ("order", "message"),
    [("close", "out of cheese"), ("large", "more than 1000 bytes")],
)
def test_a_websocket_that_ends_gives_its_cause(client, order, message):
    with running(serve(converse, "127.0.0.1", 0)) as address:
        transport = rpc.WebSocket(f"ws://{address}", version_key=False)
        with client(transport, limits=rpc.Limits(1000)) as peer:
            with pytest.raises(rpc.CallTimeoutError):
                peer.call("echo", "hang", timeout=0.02)
            assert peer.call("echo", "keys") == ["id", "method", "params"]
            with pytest.raises(rpc.TransportError, match=message):
                peer.call("echo", order)


@both
def test_a_websocket_that_cannot_be_opened_is_named(client, http):
    with pytest.raises(rpc.TransportError, match="Cannot connect to ws://127.0.0.1"):
        client(rpc.WebSocket(http.url.replace("http", "ws"))).__enter__()


def test_a_missing_extra_is_named(monkeypatch):
    for module in ("httpx", "websockets.sync.client"):
        monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(ImportError, match="Trpc needs the package httpx"):
        Client(rpc.Trpc("http://127.0.0.1"))
    with pytest.raises(ImportError, match="WebSocket needs the package websockets"):
        Client(rpc.WebSocket("ws://127.0.0.1")).call("echo", 1)
