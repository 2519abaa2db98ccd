import type { LibraryType, Type } from "@typeferry/model";
import type { Node } from "typescript/ast";
import type { Symbol as CheckerSymbol } from "typescript/sync";
import type { Context } from "../context.ts";
import { primitive } from "../written/type.ts";
import { wireOf } from "./object.ts";
import { siteAt } from "./site.ts";

interface Named {
  name: string;
  symbol?: CheckerSymbol;
}

/** An interface of the platform, with the form that it takes in JSON. */
export function libraryType(context: Context, target: Named, given: Type[], node: Node): Type {
  const { name } = target;
  const [first = primitive("any"), second = primitive("any")] = given;
  const library = (typeArguments: Type[], wire?: Type): LibraryType => ({
    kind: "library",
    name,
    ...(typeArguments.length > 0 && { arguments: typeArguments }),
    ...(wire && { wire }),
  });
  switch (name) {
    case "Array":
      return { kind: "array", element: first };
    case "ReadonlyArray":
      return { kind: "array", element: first, readonly: true };
    case "String":
    case "Number":
    case "Boolean":
      return primitive(name.toLowerCase() as "string" | "number" | "boolean");
    case "Object":
      return primitive("nonNull");
    case "Set":
    case "ReadonlySet":
    case "Iterable":
    case "ArrayLike":
      return library([first], { kind: "array", element: first });
    case "Map":
    case "ReadonlyMap": {
      const location = context.compilation.locate(node);
      return library([first, second], {
        kind: "object",
        members: [{ kind: "index", name: "key", key: primitive("string"), type: second, location }],
      });
    }
    case "Date":
      return library([], {
        kind: "primitive",
        name: "string",
        constraints: { format: "date-time" },
      });
    case "URL":
      return library([], { kind: "primitive", name: "string", constraints: { format: "uri" } });
    default:
      // Binary data is generic only in its kind of buffer, which no other language cares about.
      if (/\dArray$|ClampedArray$|Buffer|^DataView$/.test(name))
        return library([], declaredWire(context, target, node));
      return library(given, given.length === 0 ? declaredWire(context, target, node) : undefined);
  }
}

function declaredWire(context: Context, { symbol }: Named, node: Node): Type | undefined {
  if (!symbol?.getMembers().has("toJSON" as never)) return undefined;
  const site = siteAt(context, node, true);
  return wireOf(site, site.checker.getDeclaredTypeOfSymbol(site.checker.getMergedSymbol(symbol)));
}
