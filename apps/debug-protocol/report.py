"""Imports the generated Python, and says where the files are."""

import json
import runpy
from pathlib import Path


def main() -> None:
    dist = Path(__file__).resolve().parent / "dist"
    described, module = dist / "debug_protocol.json", dist / "debug_protocol.py"
    declarations = json.loads(described.read_text(encoding="utf-8"))
    names = runpy.run_path(str(module))["__all__"]
    print("\nThe Debug Adapter Protocol, converted:")
    print(f"  {described} ({len(declarations)} declarations)")
    print(f"  {module} (imported: {len(names)} types, inline objects included)")


if __name__ == "__main__":
    main()
