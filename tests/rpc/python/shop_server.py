"""Our server for fixtures/shop.ts: `app` for uvicorn, or stdio as a script."""

import sys

import shop_pydantic
import shop_python


class Cache:
    async def clear(self, all):
        return all


class Admin:
    cache = Cache()


class Shop:
    admin = Admin()
    last = None

    def __init__(self, make):
        self.make = make

    async def get_order(self, id):
        placed = "1970-01-01T00:00:00Z"
        return self.make({"id": id, "status": "paid", "placedAt": placed, "lines": []})

    async def search(self, query):
        return [await self.get_order(1)]

    def sum(self, *amounts):
        return sum(amounts)

    def seen(self, id):
        self.last = id

    def last_seen(self):
        return self.last

    def fail(self, politely):
        raise RuntimeError("a secret")


plain = shop_python.ShopServer(Shop(dict))
models = shop_pydantic.ShopServer(Shop(shop_pydantic.Order.model_validate))


async def app(scope, receive, send):
    """One server is the app itself, and FastAPI mounts the other."""
    from fastapi import FastAPI

    api = FastAPI()
    api.mount("/pydantic", models)
    target = api if scope.get("path", "").startswith("/pydantic") else plain
    await target(scope, receive, send)


if __name__ == "__main__":
    (plain if sys.argv[1] == "python" else models).serve_stdio(framing="headers")
