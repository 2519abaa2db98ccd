"""What generated clients and servers run on: JSON-RPC 2.0 and tRPC."""

from ._client import AsyncClient, AsyncGroup, Client, Group
from ._errors import CallTimeoutError, ProtocolError, RpcError, TransportError
from ._protocol.limits import Limits
from ._protocol.methods import ABSENT, Absent, Method, Param
from ._protocol.pydantic_methods import PydanticMethod
from ._server import Server
from ._transports.http import Http
from ._transports.stdio import Stdio
from ._transports.trpc import Trpc
from ._transports.websocket import WebSocket

__all__ = [
    "ABSENT",
    "Absent",
    "AsyncClient",
    "AsyncGroup",
    "CallTimeoutError",
    "Client",
    "Group",
    "Http",
    "Limits",
    "Method",
    "Param",
    "ProtocolError",
    "PydanticMethod",
    "RpcError",
    "Server",
    "Stdio",
    "TransportError",
    "Trpc",
    "WebSocket",
]
