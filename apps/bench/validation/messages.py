"""Large messages of the Language Server Protocol and the Debug Adapter Protocol."""

from __future__ import annotations

from typing import Any


def _range(n: int) -> Any:
    return {"start": {"line": n, "character": 4}, "end": {"line": n, "character": 19}}


def _completion(n: int) -> Any:
    return {
        "label": f"symbol{n}",
        "kind": n % 25 + 1,
        "detail": f"def symbol{n}(value: int) -> str",
        "documentation": {"kind": "markdown", "value": "Does a thing."} if n % 2 else "Plain.",
        "sortText": f"{n:05}",
        "insertTextFormat": 1,
        "textEdit": {"range": _range(n), "newText": f"symbol{n}"},
        "commitCharacters": [".", "("],
    }


def _symbol(n: int, levels: int) -> Any:
    symbol = {"name": f"s{n}", "kind": n % 26 + 1, "range": _range(n), "selectionRange": _range(n)}
    children = [_symbol(n * 6 + index, levels - 1) for index in range(6)] if levels else None
    return {**symbol, "children": children} if children else symbol


def _change(n: int) -> Any:
    if n % 5 == 0:
        return {"kind": "rename", "oldUri": f"file:///{n}.py", "newUri": f"file:///{n}.pyi"}
    edits = [{"range": _range(line), "newText": "renamed"} for line in range(10)]
    return {"textDocument": {"uri": f"file:///{n}.py", "version": n}, "edits": edits}


def _variable(n: int) -> Any:
    hint = {"kind": "property", "attributes": ["readOnly"], "visibility": "public"}
    variable = {"name": f"v{n}", "value": str(n), "type": "int", "variablesReference": n % 3}
    return {**variable, "presentationHint": hint} if n % 2 else variable


def _frame(n: int) -> Any:
    source = {"name": f"m{n}.py", "path": f"/src/m{n}.py", "presentationHint": "normal"}
    return {"id": n, "name": f"call{n}", "source": source, "line": n, "column": 1}


def _response(command: str, body: Any) -> Any:
    head = {"seq": 9, "type": "response", "request_seq": 8, "success": True}
    return {**head, "command": command, "body": body}


MESSAGES = [
    ("lsp", "CompletionList", {"isIncomplete": False, "items": [*map(_completion, range(2000))]}),
    ("lsp", "DocumentSymbol", _symbol(0, 4)),
    ("lsp", "WorkspaceEdit", {"documentChanges": [*map(_change, range(300))]}),
    (
        "dap",
        "DebugProtocol.VariablesResponse",
        _response("variables", {"variables": [*map(_variable, range(5000))]}),
    ),
    (
        "dap",
        "DebugProtocol.StackTraceResponse",
        _response("stackTrace", {"stackFrames": [*map(_frame, range(2000))]}),
    ),
]
