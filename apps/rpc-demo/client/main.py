"""Books a crossing. protocol.py and typeferry/ beside this file are generated."""

import json
import sys
from urllib.request import ProxyHandler, Request, build_opener

from protocol import Booking, Crossing, Methods, Outcome, Search
from typeferry import validate


class Client:
    def __init__(self, url: str) -> None:
        self.url = url
        self.opener = build_opener(ProxyHandler({}))

    def search(self, params: Search) -> list[Crossing]:
        return validate(self.call("search", params), list[Crossing])

    def book(self, params: Booking) -> Outcome:
        outcome: Outcome = validate(self.call("book", params), Outcome)
        return outcome

    def call(self, method: str, params: object) -> object:
        body = json.dumps({"jsonrpc": "2.0", "id": 1, "method": method, "params": params})
        request = Request(self.url, body.encode(), {"content-type": "application/json"})
        with self.opener.open(request) as response:
            reply = json.load(response)
        if "error" in reply:
            raise RuntimeError(reply["error"]["message"])
        return reply["result"]


def main(ferry: Methods) -> None:
    for crossing in ferry.search({}):
        outcome = ferry.book({"crossing": crossing["id"], "passenger": "Ada", "seats": 4})
        said = outcome["ticket"] if outcome["status"] == "booked" else outcome["reason"]
        print(f"{crossing['origin']} to {crossing['destination']}: {outcome['status']}. {said}")


if __name__ == "__main__":
    main(Client(sys.argv[1] if len(sys.argv) > 1 else "http://127.0.0.1:5173/rpc"))
