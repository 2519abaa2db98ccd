"""Times generated clients on stdio, beside a loop that checks nothing.

The arguments are the server's command.
"""

from __future__ import annotations

import asyncio
import itertools
import json
import statistics
import sys
import time
from collections.abc import Callable
from contextlib import ExitStack
from importlib import import_module
from subprocess import PIPE, Popen
from typing import Any

COMMAND = sys.argv[1:]
CALLS = 2000
ROUNDS = 25
CONCURRENT = 10_000

# These exist only once the benchmark has generated them.
plain, models = import_module("shop_python"), import_module("shop_pydantic")
stdio = import_module("typeferry.rpc").Stdio


def bare(child: Popen[bytes]) -> Callable[[Any], Any]:
    assert child.stdin and child.stdout
    send, receive, keys = child.stdin, child.stdout, itertools.count()

    def get_order(query: Any) -> Any:
        call = {"jsonrpc": "2.0", "id": next(keys), "method": "getOrder", "params": query}
        send.write(json.dumps(call).encode() + b"\n")
        send.flush()
        return json.loads(receive.readline())["result"]

    return get_order


def rate(get_order: Callable[[Any], Any], query: Any) -> float:
    start = time.perf_counter()
    for _ in range(CALLS):
        get_order(query)
    return CALLS / (time.perf_counter() - start)


def one_at_a_time() -> None:
    with ExitStack() as stack:
        child = stack.enter_context(Popen(COMMAND, stdin=PIPE, stdout=PIPE))
        dicts = stack.enter_context(plain.ShopClient(stdio(COMMAND)))
        pydantic = stack.enter_context(models.ShopClient(stdio(COMMAND)))
        clients = {
            "A bare loop": (bare(child), {"id": "7"}),
            "`python`": (dicts.get_order, {"id": "7"}),
            "`pydantic`": (pydantic.get_order, models.GetOrderQuery(id="7")),
        }
        # They take turns, so that a busy moment costs them all alike.
        rounds = [[rate(*each) for each in clients.values()] for _ in range(ROUNDS + 1)][1:]
    print("| Client | Calls per second | Of the bare loop's |\n|---|---|---|")
    for index, name in enumerate(clients):
        calls = statistics.median(each[index] for each in rounds)
        ratio = statistics.median(each[index] / each[0] for each in rounds)
        print(f"| {name} | {calls:,.0f} | {ratio:.2f} |")


async def all_at_once() -> None:
    async with plain.AsyncShopClient(stdio(COMMAND)) as shop:
        await shop.get_order({"id": "first"})
        start = time.perf_counter()
        orders = await asyncio.gather(*(shop.get_order({"id": str(n)}) for n in range(CONCURRENT)))
        seconds = time.perf_counter() - start
    answered = sum(order["id"] == str(n) for n, order in enumerate(orders))
    print(f"\n{answered:,} of {CONCURRENT:,} concurrent calls got their answer in {seconds:.2f} s.")


one_at_a_time()
asyncio.run(all_at_once())
