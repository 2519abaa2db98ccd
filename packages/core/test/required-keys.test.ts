import { SyntaxKind } from "typescript/ast";
import { API, SymbolFlags, TypeFlags } from "typescript/sync";
import { expect, test } from "vitest";
import { runCli, runPython } from "../../../tests/support/processes.ts";
import { corpora, project } from "../../../tests/support/project.ts";

/** What the compiler says of each declaration in a file, asked without any of our code. */
function judge(file) {
  const api = new API();
  const program = api.createProgram([file], { strict: true });
  const { checker } = program.getProject();
  const keysByName = {};
  const visit = (statements, prefix) => {
    for (const statement of statements) {
      if (statement.kind === SyntaxKind.ModuleDeclaration)
        visit(statement.body.statements, `${prefix}${statement.name.text}_`);
      if (
        [
          SyntaxKind.TypeAliasDeclaration,
          SyntaxKind.EnumDeclaration,
          SyntaxKind.ClassDeclaration,
        ].includes(statement.kind)
      )
        keysByName[prefix + statement.name.text] = null;
      if (statement.kind !== SyntaxKind.InterfaceDeclaration) continue;
      const keys = { required: [], optional: [] };
      const properties = checker.getTypeAtLocation(statement).getProperties();
      for (const property of properties) {
        const type = checker.getTypeOfSymbol(property);
        const mayBeUndefined =
          type.isUnionType() && type.getTypes().some(({ flags }) => flags & TypeFlags.Undefined);
        keys[
          property.flags & SymbolFlags.Optional || mayBeUndefined ? "optional" : "required"
        ].push(property.name);
      }
      const isData =
        properties.length > 0 && !properties.some(({ flags }) => flags & SymbolFlags.Method);
      keysByName[prefix + statement.name.text] = isData
        ? { required: keys.required.sort(), optional: keys.optional.sort() }
        : null;
    }
  };
  try {
    visit(program.getSourceFile(file).statements, "");
  } finally {
    api.close();
  }
  return keysByName;
}

test.each([
  ["dap", 192],
  ["lsp", 100],
])("the CLI's Python for %s has every declaration, with the compiler's keys", (name, atLeast) => {
  const cwd = project();
  expect(runCli([corpora[name], "-o", "protocol.py"], { cwd })).toMatchObject({ status: 0 });
  const ours = JSON.parse(
    runPython(
      `import json, protocol
def keys(t):
    return {"required": sorted(t.__required_keys__), "optional": sorted(t.__optional_keys__)} if hasattr(t, "__required_keys__") else None
print(json.dumps({name: keys(getattr(protocol, name)) for name in protocol.__all__}))`,
      { cwd },
    ),
  );
  const expected = Object.entries(judge(corpora[name]));
  expect(expected.length).toBeGreaterThanOrEqual(atLeast);
  expect(expected.filter(([declared]) => !(declared in ours))).toEqual([]);
  expect(ours).toMatchObject(Object.fromEntries(expected.filter(([, keys]) => keys)));
});
