import type { Type } from "@typeferry/model";
import {
  type IndexedAccessTypeNode,
  type IntersectionTypeNode,
  type LiteralTypeNode,
  type PropertySignatureDeclaration,
  SyntaxKind,
} from "typescript/ast";
import { type Type as CheckerType, TypeFlags } from "typescript/sync";
import { scalarOf } from "../../binder/constant.ts";
import { constrain, document } from "../comments/documentation.ts";
import { readType } from "../written/type.ts";
import { ownNode } from "./property.ts";
import { isInGeneric, type Site } from "./site.ts";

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
  const { context, checker } = site;
  const { objectType, indexType } = site.node as IndexedAccessTypeNode;
  const key =
    indexType.kind === SyntaxKind.LiteralType
      ? scalarOf((indexType as LiteralTypeNode).literal)
      : undefined;
  if (typeof key !== "string") return undefined;
  const [handle, ...others] =
    checker.getTypeAtLocation(objectType).getProperty(key)?.declarations ?? [];
  if (handle?.kind !== SyntaxKind.PropertySignature || others.length > 0) return undefined;
  const property = ownNode(site, handle) as PropertySignatureDeclaration | undefined;
  const annotation = property?.type;
  if (!annotation || checker.getTypeAtLocation(annotation) !== type) return undefined;
  if (isInGeneric(annotation) && context.generics.mentionsParameter(annotation)) return undefined;
  return context.instances.shared(site, annotation, () =>
    constrain(
      context.compilation,
      readType(context, annotation),
      document(context.compilation, property, {}),
    ),
  );
}
