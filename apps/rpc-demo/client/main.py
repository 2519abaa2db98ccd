"""Books a crossing. protocol.py and typeferry/ beside this file are generated."""

import sys

from protocol import FerryClient
from typeferry.rpc import Http

url = sys.argv[1] if len(sys.argv) > 1 else "http://127.0.0.1:5173/rpc"

with FerryClient(Http(url)) as ferry:
    for crossing in ferry.search({}):
        outcome = ferry.book({"crossing": crossing["id"], "passenger": "Ada", "seats": 4})
        said = outcome["ticket"] if outcome["status"] == "booked" else outcome["reason"]
        print(f"{crossing['origin']} to {crossing['destination']}: {outcome['status']}. {said}")
