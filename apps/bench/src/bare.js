// The floor: load one file with the compiler's API, and resolve every reference in it.
import { SyntaxKind } from "typescript/ast";
import { API } from "typescript/sync";

const file = process.argv[2] ?? "";
const api = new API();
const program = api.createProgram([file], { strict: true, types: [], lib: ["lib.es2022.d.ts"] });
/** @type {import("typescript/ast").Node[]} */
const names = [];
/** @param {import("typescript/ast").Node} node */
function visit(node) {
  if (node.kind === SyntaxKind.TypeReference)
    names.push(/** @type {import("typescript/ast").TypeReferenceNode} */ (node).typeName);
  node.forEachChild(visit);
}
program.getSourceFile(file)?.forEachChild(visit);
console.log(program.getProject().checker.getSymbolAtLocation(names).length);
api.close();
