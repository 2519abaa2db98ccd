import type { Declaration, Type } from "@typeferry/model";
import type { Computation } from "../constraints/restore.ts";
import type { Context } from "../context.ts";
import { applyByKeys } from "./by-keys.ts";
import { loadSchemas } from "./load.ts";
import { shapeOf } from "./shape.ts";
import type { SchemaUse } from "./uses.ts";
import { type Cursor, descriptionAt, SchemaWalker } from "./walker.ts";

/** Runs the schemas that these types are inferred from, and adds their checks to the types. */
export function applySchemas(
  context: Context,
  tracked: ReadonlyMap<Type, Computation>,
  declarations: readonly Declaration[],
): void {
  const { compilation } = context;
  const uses = new Set([...tracked.values()].flatMap(({ schemas }) => schemas));
  const loaded = loadSchemas(compilation, uses);
  const walker = new SchemaWalker(context, declarations);
  const cursorOf = (use: SchemaUse): Cursor | undefined => {
    const document = loaded.get(use);
    return document && { document, schemas: [document.root] };
  };
  const aliases = new Map(
    declarations.flatMap((each) => (each.kind === "alias" ? [[each.type, each] as const] : [])),
  );
  for (const [type, { node, role, schemas }] of tracked) {
    const use = schemas.find(({ inferred }) => inferred === node);
    if (!use) {
      const sources = schemas.flatMap((each) => {
        const start = cursorOf(each);
        return start ? [[each, start] as const] : [];
      });
      if (sources.length > 0) applyByKeys(context, walker, tracked, type, sources);
      continue;
    }
    const cursor = cursorOf(use);
    if (!cursor) continue;
    const location = compilation.locate(use.holder);
    const place = { location, copy: undefined };
    if (role === "key") {
      walker.copies.replace(type, walker.key(type, cursor, place));
      continue;
    }
    const shape = use.shape
      ? type
      : shapeOf(cursor.document, cursor.schemas, use.path.join("."), location);
    walker.copies.replace(type, walker.walk(shape, cursor, place));
    const [alias, description] = [aliases.get(type), descriptionAt(cursor)];
    if (alias && description) alias.description ??= description;
  }
  walker.copies.finish();
}
