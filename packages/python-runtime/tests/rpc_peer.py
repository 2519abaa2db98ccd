"""A peer on stdio that misbehaves to order: the method `run` executes its parameter."""

import json
import os
import signal
import subprocess
import sys
import time

held = []
received = []


def write(text):
    sys.stdout.write(text)
    sys.stdout.flush()


def reply(key, result):
    write(json.dumps({"jsonrpc": "2.0", "id": key, "result": result}) + "\n")


for line in sys.stdin:
    message = json.loads(line)
    received.append(message)
    if message.get("method") == "echo":
        reply(message["id"], message["params"][0])
    elif message.get("method") == "run":
        modules = {"os": os, "signal": signal, "subprocess": subprocess, "time": time}
        exec(message["params"][0], {**globals(), **modules, "key": message["id"]})  # noqa: S102
    elif message.get("method") == "nap":
        held.append(message)
