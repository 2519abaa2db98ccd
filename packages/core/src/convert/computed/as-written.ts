import type { Type } from "@typeferry/model";
import {
  type IndexedAccessTypeNode,
  type IntersectionTypeNode,
  type LiteralTypeNode,
  type Node,
  type PropertySignatureDeclaration,
  SyntaxKind,
} from "typescript/ast";
import { type Type as CheckerType, TypeFlags } from "typescript/sync";
import { scalarOf } from "../../binder/constant.ts";
import { pickedMember } from "../../binder/lookup.ts";
import { constrain, document } from "../comments/documentation.ts";
import type { Context } from "../context.ts";
import { readType } from "../written/type.ts";
import { ownNode } from "./property.ts";
import { type Site, siteAt } from "./site.ts";

/** Where a computation only picks out a written type, reading that keeps its names, order and tags. */
export function asWritten(site: Site, type: CheckerType): Type | undefined {
  if (site.node.kind === SyntaxKind.IntersectionType) return brandedOperand(site, type);
  return site.node.kind === SyntaxKind.IndexedAccessType && !site.open
    ? pickedProperty(site, type)
    : undefined;
}

/** `integer` of `integer & Brand`. */
function brandedOperand({ context, checker, node }: Site, type: CheckerType): Type | undefined {
  const [base, ...others] = type.isIntersectionType()
    ? type.getTypes().filter(({ flags }) => !(flags & TypeFlags.Object))
    : [];
  if (!base || others.length > 0 || !(base.flags & (TypeFlags.String | TypeFlags.Number)))
    return undefined;
  const operand = [...(node as IntersectionTypeNode).types].find(
    (each) => checker.getTypeAtLocation(each) === base,
  );
  return operand && readType(context, operand);
}

/** The annotation of `id`, for `User["id"]`. */
function pickedProperty(site: Site, type: CheckerType): Type | undefined {
  const { checker } = site;
  const { objectType, indexType } = site.node as IndexedAccessTypeNode;
  const key =
    indexType.kind === SyntaxKind.LiteralType
      ? scalarOf((indexType as LiteralTypeNode).literal)
      : undefined;
  if (typeof key !== "string" || pickedMember(site.context.names, site.node)?.postfixToken)
    return undefined;
  const [handle, ...others] =
    checker.getTypeAtLocation(objectType).getProperty(key)?.declarations ?? [];
  if (handle?.kind !== SyntaxKind.PropertySignature || others.length > 0) return undefined;
  const property = ownNode(site, handle) as PropertySignatureDeclaration | undefined;
  const annotation = property?.type;
  if (!annotation || checker.getTypeAtLocation(annotation) !== type) return undefined;
  return share(site, property);
}

/** The same for a lookup that the source alone decides, with no question to the checker. */
export function readPicked(context: Context, node: Node): Type | undefined {
  const member = pickedMember(context.names, node);
  if (
    member?.kind !== SyntaxKind.PropertySignature ||
    member.postfixToken ||
    context.generics.mentionsParameter(node)
  )
    return undefined;
  return share(siteAt(context, node, false), member);
}

function share(site: Site, property: PropertySignatureDeclaration): Type | undefined {
  const { context } = site;
  const { compilation, instances, generics } = context;
  const annotation = property.type as Node;
  if (!instances.all.has(annotation) && generics.mentionsParameter(annotation)) return undefined;
  return instances.shared(site, annotation, () =>
    constrain(compilation, readType(context, annotation), document(compilation, property, {})),
  );
}
