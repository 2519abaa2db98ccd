import asyncio
import json
import os
import queue
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import listening, node
from typeferry import ValidationError
from typeferry.rpc import Http, ProtocolError, RpcError, Stdio, Trpc, WebSocket

HERE = Path(__file__).parent
FORMATS = ["python", "pydantic"]


def server(command):
    @pytest.fixture(scope="module")
    def address():
        with listening(command) as url:
            yield url

    return address


json_rpc = server(node("json-rpc-server.js"))
trpc = server(node("trpc-server.js"))
trpc_superjson = server(node("trpc-server.js", "superjson"))
inspector = server(
    [os.environ["NODE"], "--inspect=127.0.0.1:0", "-e", "setInterval(() => {}, 1e6)"]
)
uvicorn = server(
    [sys.executable, "-m", "uvicorn", "shop_server:app", "--app-dir", str(HERE)]
    + ["--host", "127.0.0.1", "--port", "0", "--lifespan", "on", "--no-access-log"]
)


async def use_shop(variant, shop):
    got = variant.json
    order = await got(shop.get_order(7))
    assert order["lines"] == [{"sku": "tea", "amount": [2, "kg"]}] and "note" not in order
    assert len(await got(shop.search({"text": "tea", "maxResults": 3}))) == 3
    if variant.format == "pydantic":
        order = variant.module("shop").Order.model_validate(order)
    assert await got(shop.save(order)) == {"savedId": 7}
    assert await got(shop.positional("a")) == ["a"]
    assert await got(shop.positional("a", 1, None)) == ["a", 1, None]
    assert await got(shop.named("a", note=None, call_timeout=20)) == {"from": "a", "note": None}
    assert await got(shop.named("a", timeout=3)) == {"from": "a", "timeout": 3}
    assert await got(shop.wrapped({"text": "é"})) == [{"text": "é"}]
    assert await got(shop.sum(1, 2.5, timeout=20)) == 3.5
    assert await got(shop.echo([{"a": [None]}])) == [{"a": [None]}]
    assert await got(shop.admin.reindex()) is None
    assert await got(shop.admin.cache.clear(True)) is True
    assert await got(shop.seen(5)) is None
    assert await got(shop.last_seen()) == 5
    with pytest.raises(RpcError) as caught:
        await got(shop.fail(True))
    error = caught.value
    assert (error.code, error.message, error.data) == (7, "Sold out.", {"left": 0})
    with pytest.raises(ValidationError, match=r"(?s)the result of fail.*\$\.id: expected"):
        await got(shop.fail(False))
    with pytest.raises(ValidationError, match=r"(?s)the params of search.*query\.text: expected"):
        await got(shop.search({"text": ""}))
    with pytest.raises(ValidationError, match="amounts"):
        await got(shop.sum(True))


async def test_a_json_rpc_server_over_http(variant, json_rpc):
    async with variant.client("shop", "Shop", Http(json_rpc)) as shop:
        await use_shop(variant, shop)


async def test_vscode_jsonrpc_in_both_directions(variant):
    asked = []

    class Customer:
        @property
        def customer(self):
            return self

        def progress(self, percent, stage):
            asked.append([percent, stage])

        async def confirm(self, params):
            asked.append(variant.plain(params))
            return False

    transport = Stdio(node("vscode-jsonrpc.js"), framing="headers")
    customer = variant.module("shop").CustomerServer(Customer())
    async with variant.client("shop", "Shop", transport, server=customer) as shop:
        await use_shop(variant, shop)
        assert await variant.json(shop.close_()) == "still open"
    assert asked == [[50, "asking"], {"question": "Sure?"}]


@pytest.mark.parametrize("format", FORMATS)
def test_a_json_rpc_client_calls_our_server_under_uvicorn(format, uvicorn):
    got = json.loads(subprocess.check_output(node("json-rpc-client.js", f"{uvicorn}/{format}/")))
    order = {"id": 7, "status": "paid", "placedAt": "1970-01-01T00:00:00Z", "lines": []}
    assert got.pop("order").keys() == order.keys()
    invalid = got.pop("invalid")
    assert (invalid["code"], [each["path"] for each in invalid["data"]]) == (-32602, ["$.text"])
    assert got == {
        "seen": 9,
        "nested": True,
        "unknown": {"code": -32601, "message": "Method not found"},
        "failed": {"code": -32603, "message": "Internal error"},
        "batch": [2, 3],
    }


@pytest.mark.parametrize("format", FORMATS)
def test_vscode_jsonrpc_calls_our_server_on_stdio(format):
    ours = [sys.executable, str(HERE / "shop_server.py"), format]
    assert json.loads(subprocess.check_output(node("vscode-jsonrpc.js", *ours))) == [
        4,
        6,
        1,
        -32602,
    ]


async def test_the_inspector_of_node(variant, inspector):
    events = queue.Queue()

    class Runtime:
        def console_api_called(self, params):
            events.put(variant.plain(params))

    class Events:
        runtime = Runtime()

    transport = WebSocket(inspector, version_key=False)
    listener = variant.module("cdp").EventsServer.partial(Events())
    async with variant.client("cdp", "Commands", transport, server=listener) as cdp:
        assert await variant.json(cdp.runtime.discard_console_entries()) is None
        await variant.json(cdp.runtime.enable())
        reply = await variant.json(cdp.runtime.evaluate({"expression": "console.log('hi'); 6 * 7"}))
        assert reply["result"]["value"] == 42
        assert (await asyncio.to_thread(events.get, timeout=60))["args"][0]["value"] == "hi"
        assert "debuggerId" in await variant.json(cdp.debugger.enable())
        with pytest.raises(RpcError, match="wasn't found"):
            await variant.json(cdp.page.enable())


@pytest.mark.parametrize("transformer", [None, "superjson"])
async def test_a_trpc_router(variant, transformer, trpc, trpc_superjson):
    transport = Trpc(trpc_superjson if transformer else trpc, transformer=transformer)
    got = variant.json
    async with variant.client("router", "AppRouter", transport) as api:
        assert await got(api.health()) == "ok"
        post = await got(api.post.by_id(1))
        assert post.pop("createdAt").startswith("1970-01-01T00:00:00")
        assert post == {"id": 1, "title": "First"}
        assert len(await got(api.post.list())) == 1
        assert await got(api.post.list({"prefix": "é &?#"})) == []
        assert await got(api.post.rename({"id": 1, "title": "New"})) == {"renamed": "New"}
        assert await got(api.post.admin.purge()) is None
        with pytest.raises(RpcError, match="No post 2") as caught:
            await got(api.post.by_id(2))
        assert (caught.value.code, caught.value.data["code"]) == (-32004, "NOT_FOUND")
        with pytest.raises(RpcError) as caught:
            await got(api.post.rename({"id": 1, "title": ""}))
        assert caught.value.data["httpStatus"] == 400
        assert await got(api.anything()) == "undefined"
        assert await got(api.due({"by": "name", "value": "a"})) == ["string", None]
        if transformer:
            day = "2020-02-03T00:00:00.000Z"
            sent = {"a.t": [day], "tags": ["a"], "big": 2**70, "seen": {"k": day}}
            back = await got(api.rich(sent))
            assert (back["year"], back["tags"], back["big"]) == (2020, ["a"], 2**70)
            assert back["seen"] == back["again"] == {"k": back["a.t"][0]}
            assert await got(api.due({"by": "day", "value": day})) == ["object", None]


async def test_a_missing_transformer_is_named(variant, trpc_superjson):
    async with variant.client("router", "AppRouter", Trpc(trpc_superjson)) as api:
        for call in (api.health, api.post.admin.purge):
            with pytest.raises(ProtocolError, match='transformer="superjson"'):
                await variant.json(call())
        with pytest.raises(RpcError) as caught:
            await variant.json(api.post.by_id(1))
        assert 'transformer="superjson"' in str(caught.value.__cause__)


async def test_an_mcp_server(variant):
    async with variant.client("mcp", "Mcp", Stdio(node("mcp-server.js"))) as mcp:
        us = {"name": "test", "version": "1"}
        hello = {"protocolVersion": "2025-06-18", "capabilities": {}, "clientInfo": us}
        assert (await variant.json(mcp.initialize(hello)))["serverInfo"]["name"] == "adder"
        await variant.json(mcp.notifications.initialized())
        [tool] = (await variant.json(mcp.tools.list()))["tools"]
        assert (tool["name"], tool["inputSchema"]["required"]) == ("add", ["a", "b"])
        result = await variant.json(mcp.tools.call({"name": "add", "arguments": {"a": 2, "b": 3}}))
        assert result["content"] == [{"type": "text", "text": "5"}]
