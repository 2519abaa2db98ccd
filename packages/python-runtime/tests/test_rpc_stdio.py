import asyncio
import json
import os
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from rpc_service import AsyncClient, Blocking, Client, Handler, Server

from typeferry import ValidationError, rpc
from typeferry.rpc._streams import pipes
from typeferry.rpc._transports import stdio

HERE = Path(__file__).parent
PEER = rpc.Stdio([sys.executable, "-S", HERE / "rpc_peer.py"])
ENV = {**os.environ, "PYTHONPATH": str(HERE.parent)}

pytestmark = pytest.mark.usefixtures("no_leaks")


@pytest.fixture(params=["sync", "async", "sync, with pipes as on Windows"])
def client(request, monkeypatch):
    monkeypatch.setattr(stdio, "_PATIENCE", 0.1)
    if "Windows" in request.param:
        monkeypatch.setattr(pipes, "CAN_POLL", False)
    return Blocking if request.param == "async" else Client


def is_running(pid):
    found = subprocess.run(
        ["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, check=False
    )
    return found.stdout.strip()[:1] not in (b"", b"Z")


def test_a_call_times_out_is_sent_once_and_its_late_reply_is_dropped(client):
    with client(PEER, timeout=0.05) as peer:
        with pytest.raises(
            rpc.CallTimeoutError, match='"nap" did not finish within 0.05 s'
        ):
            peer.call("nap", 1)
        late = "reply(held[0]['id'], 1); reply(key, len(held))"
        assert peer.call("run", late, timeout=30) == 1


def test_a_peer_that_does_not_read_cannot_hold_up_a_call(client, tmp_path):
    signal = tmp_path / "go"
    wait = f"while not os.path.exists({str(signal)!r}): time.sleep(0.01)"
    with client(PEER) as peer:
        peer.call("run", f"reply(key, 0)\n{wait}")
        for name in ("echo", "note"):
            with pytest.raises(rpc.CallTimeoutError):
                peer.call(name, "x" * 2_000_000, timeout=0.05)
        signal.touch()
        # The first was begun, and so is finished. The second never leaves.
        methods = peer.call("run", "reply(key, [each['method'] for each in received])")
        assert methods == ["run", "echo", "run"]


def test_a_death_is_reported_with_its_cause_and_for_good(client):
    with client(PEER, timeout=None) as peer:
        for _ in range(2):
            with pytest.raises(
                rpc.TransportError, match=r"(?s)status 1\..*out of cheese"
            ):
                peer.call("run", "sys.exit('out of cheese')")


def test_a_death_is_noticed_although_a_grandchild_holds_the_pipes(client):
    with client(PEER, timeout=None) as peer:
        pid = peer.call("run", "reply(key, subprocess.Popen(['sleep', '600']).pid)")
        with pytest.raises(rpc.TransportError, match="killed by signal 9"):
            peer.call("run", "os.kill(os.getpid(), 9)")
    assert not is_running(pid)


def test_a_child_that_will_not_exit_is_killed(client):
    stubborn = (
        "signal.signal(15, signal.SIG_IGN); reply(key, os.getpid()); time.sleep(600)"
    )
    with client(PEER) as peer:
        pid = peer.call("run", stubborn)
    assert not is_running(pid)


def test_a_command_that_does_not_start_is_named(client):
    with pytest.raises(rpc.TransportError, match="Cannot start no-such-command"):
        client(rpc.Stdio(["no-such-command"])).__enter__()


def test_a_flood_on_standard_error_blocks_nothing(client):
    with client(PEER) as peer:
        assert (
            peer.call("run", "sys.stderr.write('x' * 20_000_000); reply(key, 1)") == 1
        )


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("write('Listening...\\n')", "sent 'Listening...', which is not JSON"),
        ("write('{\"level\": 30}\\n')", "which is no JSON-RPC message"),
        ("print(json.dumps({'id': key, 'level': 30}), flush=True)", "no JSON-RPC"),
        ("print(json.dumps({'method': 'GET'}), flush=True)", "no JSON-RPC"),
        ("write('x' * 5000); time.sleep(600)", "a message of more than 1000 bytes"),
        ("write('[' * 50 + '\\n')", "more than 9 levels"),
    ],
)
def test_what_is_no_message_gives_a_clear_error(client, code, message):
    with client(PEER, limits=rpc.Limits(1000, 9)) as peer:
        with pytest.raises(rpc.ProtocolError, match=message):
            peer.call("run", code)


def test_params_and_results_are_validated_unless_that_is_turned_off(client):
    with client(PEER) as peer:
        with pytest.raises(
            ValidationError,
            match=r'(?s)params of sum.*items\[1\]: expected number, got "2"',
        ):
            peer.call("sum", 1, "2")
        with pytest.raises(
            ValidationError, match="a: expected a value, since a later one"
        ):
            peer.call("options", None, 1)
        with pytest.raises(ValidationError, match="expected JSON"):
            peer.call("echo", float("nan"))
        assert peer.call("run", "reply(key, len(received))") == 1
    wrong_result = "reply(key, 0); reply(json.loads(input())['id'], 'x')"
    with client(PEER) as peer:
        peer.call("run", wrong_result)
        with pytest.raises(ValidationError, match="in the result of sum"):
            peer.call("sum", 1)
    with client(PEER, validate=False) as peer:
        peer.call("run", wrong_result)
        assert peer.call("sum", "2") == "x"


def test_the_peer_can_call_back_and_gets_an_error_if_nothing_answers(client):
    ask = """write('{"jsonrpc": "2.0", "id": "q", "method": "subtract", "params": [5, 3]}\\n')
reply(key, json.loads(input()))"""
    with client(PEER, server=Server(Handler())) as peer:
        assert peer.call("run", ask) == {"jsonrpc": "2.0", "id": "q", "result": 2}
    with client(PEER) as peer:
        assert peer.call("run", ask)["error"]["code"] == -32601


def test_a_handler_can_call_the_peer_and_close_the_client():
    answers = []

    class Caller:
        def note(self, text):
            answers.append(peer.call("echo", text))
            peer.close()

    with Client(PEER, server=Server(Caller())) as peer:
        peer.call(
            "run",
            """reply(key, 0); write('{"jsonrpc": "2.0", "method": "note", "params": ["a"]}\\n')""",
        )
        peer.wait_closed()
    assert answers == ["a"]


REVERSE = """
while len(held) < %d: held.append(json.loads(input()))
for each in reversed(held): reply(each['id'], each['params'][0])
reply(key, 0)"""


def test_replies_reach_many_threads_in_any_order():
    with Client(PEER) as peer, ThreadPoolExecutor(41) as pool:
        calls = [pool.submit(peer.call, "nap", n) for n in range(40)]
        peer.call("run", REVERSE % 40)
        assert [each.result() for each in calls] == list(range(40))
        texts = [str(n) * (1 if n % 50 else 100_000) for n in range(1000)]
        assert list(pool.map(lambda text: peer.call("echo", text), texts)) == texts


def test_ten_thousand_tasks_are_answered_in_any_order():
    async def main():
        async with AsyncClient(PEER) as peer:
            calls = [peer.call("nap", n) for n in range(10_000)]
            return await asyncio.gather(peer.call("run", REVERSE % 10_000), *calls)

    assert asyncio.run(main())[1:] == list(range(10_000))


@pytest.mark.parametrize("ending", ["dies", "is closed"])
def test_every_pending_call_fails_and_all_is_freed_without_a_close(ending):
    before = threading.active_count()
    peer = Client(PEER, timeout=None)
    with ThreadPoolExecutor(8) as pool:
        calls = [pool.submit(peer.call, "nap", 1) for _ in range(8)]
        while peer.call("run", "reply(key, len(held))") < 8:
            pass
        if ending == "dies":
            peer.call("run", "reply(key, 0); sys.exit(3)")
        else:
            peer.close()
        causes = {str(each.exception()).split()[-1] for each in calls}
    assert causes == {"3." if ending == "dies" else "closed."}
    while threading.active_count() > before:
        time.sleep(0.01)


def test_a_cancelled_call_leaks_nothing():
    async def main():
        async with AsyncClient(PEER) as peer:
            calls = [asyncio.ensure_future(peer.call("nap", n)) for n in range(200)]
            await peer.call("echo", 0)
            for each in calls:
                each.cancel()
            await asyncio.wait(calls)
            assert not peer._channel._endpoint.pending
            late = "[reply(each['id'], 0) for each in held]; reply(key, 'on')"
            assert await peer.call("run", late) == "on"
            assert all(
                each.cancelled() for each in asyncio.get_running_loop()._scheduled
            )

    asyncio.run(main())


def test_a_client_that_is_dropped_or_still_open_at_exit_stops_its_child():
    script = f"""from rpc_service import *
peer = Client(rpc.Stdio([sys.executable, {str(HERE / "rpc_peer.py")!r}]))
print(peer.call("run", "reply(key, os.getpid()); signal.pause()"))"""
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=HERE,
        env=ENV,
        capture_output=True,
        check=True,
    )
    assert done.stderr == b"" and not is_running(int(done.stdout))
    pid = Client(PEER).call("run", "reply(key, os.getpid())")
    assert not is_running(pid)


def served(framing):
    return [sys.executable, "-S", str(HERE / "rpc_service.py"), framing]


@pytest.mark.parametrize("framing", ["lines", "headers"])
def test_our_server_keeps_order_prints_aside_and_goes_on_after_a_refusal(framing):
    with Client(rpc.Stdio(served(framing), framing=framing, env=ENV)) as peer:
        for text in "abc":
            peer.call("note", text)
        assert peer.call("notes") == ["a", "b", "c"]
        with pytest.raises(rpc.CallTimeoutError):
            peer.call("nap", 0.3, timeout=0.01)
        assert peer.call("nap", 0) == 0
        with pytest.raises(rpc.RpcError, match="more than 100000 bytes"):
            peer.call("echo", "x" * 1_000_000)
        assert peer.call("echo", "é\ud800\n") == "é\ud800\n"


def test_our_server_answers_all_that_came_before_the_end_of_its_input():
    lines = [
        "garbage",
        '{"jsonrpc": "2.0", "id": 1, "method": "nap", "params": [0.05]}',
    ]
    done = subprocess.run(
        served("lines"),
        input="\n".join(lines).encode(),
        env=ENV,
        capture_output=True,
        check=True,
    )
    first, second = map(json.loads, done.stdout.splitlines())
    assert (first["error"]["code"], second["result"]) == (-32700, 0.05)
    assert done.stderr.strip() == b"napping"


def test_our_server_answers_a_cancelled_handler_and_takes_null_params_as_none():
    command = [sys.executable, HERE / "rpc_service.py", "lines"]
    with Client(rpc.Stdio(command, env=ENV)) as peer:
        for own in (False, True):
            with pytest.raises(rpc.RpcError, match="Internal error"):
                peer.call("await", own)
        assert peer.call("maybe", None) is None


NOTE = "print(json.dumps({'jsonrpc': '2.0', 'method': 'note', 'params': ['%s']}), flush=True)"


def test_the_peer_can_call_back_while_a_notification_waits_for_it():
    class Asking(Handler):
        def note(self, text):
            # The peer replies only once its own request has been answered.
            self.seen.append(peer.call("run", ask))
            peer.close()

    ask = """
print(json.dumps({'jsonrpc': '2.0', 'id': 1, 'method': 'sum', 'params': [1, 2]}), flush=True)
reply(key, json.loads(sys.stdin.readline())['result'])"""
    handler = Asking()
    with Client(PEER, server=Server(handler)) as peer:
        peer.call("run", f"reply(key, 0); {NOTE % 'a'}")
        peer.wait_closed()
    assert handler.seen == [3]


def test_notifications_keep_their_order_although_a_handler_calls_the_peer():
    class Asking(Handler):
        def note(self, text):
            self.seen.append(text)
            self.seen.append(peer.call("echo", text))
            if text == "b":
                peer.close()

    handler = Asking()
    with Client(PEER, server=Server(handler)) as peer:
        peer.call("run", f"reply(key, 0); {NOTE % 'a'}; {NOTE % 'b'}")
        peer.wait_closed()
    assert handler.seen == ["a", "a", "b", "b"]


def test_a_handler_that_exits_does_so_from_wait_closed():
    class Leaving(Handler):
        def note(self, text):
            sys.exit(3)

    with Client(PEER, server=Server(Leaving())) as peer:
        with pytest.raises(rpc.TransportError, match=r"raised SystemExit\(3\)"):
            peer.call("run", NOTE % "a")
        with pytest.raises(SystemExit, match="3"):
            peer.wait_closed()


def test_a_refusal_without_an_id_fails_the_pending_calls_but_no_later_one():
    refuse = "print(json.dumps({'id': None, 'error': {'code': 1, 'message': 'No'}}), flush=True)"

    async def main():
        async with AsyncClient(PEER) as peer:
            calls = [peer.call("nap", 1), peer.call("run", refuse)]
            for error in await asyncio.gather(*calls, return_exceptions=True):
                assert str(error) == "The peer refused a message: No (1)"
            assert await peer.call("echo", 1) == 1

    asyncio.run(main())
