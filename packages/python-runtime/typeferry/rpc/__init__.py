"""What generated clients and servers run on: JSON-RPC 2.0 and tRPC."""

from ._client import AsyncClient, AsyncGroup, Client, Group
from ._errors import CallTimeoutError, ProtocolError, RpcError, TransportError
from ._http import Http
from ._limits import Limits
from ._methods import ABSENT, Absent, Method, Param
from ._pydantic import PydanticMethod
from ._server import Server
from ._stdio import Stdio
from ._trpc import Trpc
from ._websocket import WebSocket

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
