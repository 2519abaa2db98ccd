import type { Member, Type } from "@typeferry/model";
import { type IndexedAccessTypeNode, type Node, SyntaxKind } from "typescript/ast";
import { constraintLost } from "../../diagnostics.ts";
import type { Copy } from "../constraints/copies.ts";
import type { Computation } from "../constraints/restore.ts";
import type { Context } from "../context.ts";
import { hasChecks } from "./checks.ts";
import { kindOf } from "./fit.ts";
import { retypedKeys } from "./retyping.ts";
import type { SchemaUse } from "./uses.ts";
import { type Cursor, type Index, keyOf, keysIn, type SchemaWalker } from "./walker.ts";

/**
 * For a type that is computed further, such as `Pick<User, "age">`. A key keeps the place where
 * the schema declares it, and so is found there.
 */
export function applyByKeys(
  context: Context,
  walker: SchemaWalker,
  tracked: ReadonlyMap<Type, Computation>,
  type: Type,
  sources: (readonly [SchemaUse, Cursor])[],
): void {
  const { compilation } = context;
  const { copies } = walker;
  const { node, role } = tracked.get(type) as Computation;
  const location = compilation.locate(node);
  const lose = (): void => {
    if (sources.some(([, { schemas }]) => hasChecks(schemas)))
      compilation.report(constraintLost(location));
  };
  if (role === "key") {
    if (sources.some(([{ shape }]) => shape?.kind === "primitive")) lose();
    return;
  }
  const retyped = retypedKeys(context, node, new Set(sources.map(([use]) => use.inferred)));
  if (retyped === "some") lose();
  if (retyped !== "none") return;

  const index: Index = { keys: new Map(), objects: new Map() };
  for (const [{ shape }, cursor] of sources)
    if (shape) walker.walk(shape, cursor, { location, copy: undefined, index });
  copies.drain();
  let found = false;
  const search = (each: Type, copy: Copy | undefined): Type => {
    if (each !== type && tracked.has(each)) found = true;
    else if (each.kind === "reference" && copies.instanceAt(each))
      return copies.refer(each, `keys ${walker.number(index)}`, copy, search);
    else if (each.kind === "union")
      return { ...each, members: each.members.map((member) => search(member, copy)) };
    else if (each.kind === "array") return { ...each, element: search(each.element, copy) };
    else if (each.kind === "tuple")
      return {
        ...each,
        elements: each.elements.map((item) => ({ ...item, type: search(item.type, copy) })),
      };
    else if (each.kind === "object") {
      const inner = { ...each, members: each.members.map((member) => searchMember(member, copy)) };
      // With all the keys of a schema's object and no others, it is that object.
      const whole = index.objects.get(keysIn(each));
      return whole ? walker.whole(inner, whole.branch, whole.document, { location, copy }) : inner;
    } else found ||= each.kind !== "primitive" || !kindOf(each);
    return each;
  };
  const searchMember = (member: Member, copy: Copy | undefined): Member => {
    if (member.kind !== "property" && member.kind !== "index") return member;
    const key = keyOf(member);
    const cursor = index.keys.get(key);
    if (index.keys.has(key) && !cursor) compilation.report(constraintLost(location));
    found ||= index.keys.has(key);
    if (!cursor || member.kind === "index") return { ...member, type: search(member.type, copy) };
    return walker.property(member, cursor, { location, copy });
  };
  const picked = index.keys.get(pickedKey(context, node) ?? "");
  copies.replace(
    type,
    picked ? walker.walk(type, picked, { location, copy: undefined }) : search(type, undefined),
  );
  copies.drain();
  if (!picked && !found) lose();
}

/** The key that `User["age"]` picks. */
function pickedKey({ compilation }: Context, node: Node): string | undefined {
  if (node.kind !== SyntaxKind.IndexedAccessType) return undefined;
  const { objectType, indexType } = node as IndexedAccessTypeNode;
  const [object, index] = compilation.types.atNodes([objectType, indexType]);
  const symbol = index?.isStringLiteralType() ? object?.getProperty(index.value) : undefined;
  const declared = symbol?.declarations[0]?.resolve() as { name?: Node } | undefined;
  return (
    symbol &&
    declared?.name &&
    keyOf({ name: symbol.name, location: compilation.locate(declared.name) })
  );
}
