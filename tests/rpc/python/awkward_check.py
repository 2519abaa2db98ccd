"""Has the client of fixtures/awkward.ts call its server, and prints the methods that it has."""

import importlib
import sys

from typeferry.rpc import Stdio

module = importlib.import_module(sys.argv[1])


class Handler:
    def url(self, first, second, third="absent"):
        return first if third == "absent" else {"href": repr(third)}

    def call_2fa(self, *trees):
        return [len(trees), [[0]]]

    def get_url(self):
        return 2


if sys.argv[2:]:
    module.AwkwardServer.partial(Handler()).serve_stdio()
else:
    with module.AwkwardClient2(Stdio([sys.executable, *sys.argv, "serve"])) as client:
        assert "None" in str(client.url({"href": "a"}, {"id": "b"}, None))
        assert "None" not in str(client.url({"href": "a"}, {"id": "b"}))
        assert client.call_2fa({"children": [{"children": []}]}) == [1, [[0]]]
        assert client.get_url() == 2
        for each in (client, client.tokens):
            print(*(name for name in vars(type(each)) if not name.startswith("_")))
