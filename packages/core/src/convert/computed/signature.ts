import type { Parameter, Signature } from "@typeferry/model";
import type { ParameterDeclaration } from "typescript/ast";
import {
  type Signature as CheckerSignature,
  type Type as CheckerType,
  CheckFlags,
  TypeFlags,
} from "typescript/sync";
import { typeParameter } from "../written/signature.ts";
import { convert } from "./convert.ts";
import { ownNode } from "./property.ts";
import { inside, opened, type Site } from "./site.ts";
import { convertOptional, membersOf } from "./union.ts";

export function convertSignature(outer: Site, signature: CheckerSignature): Signature {
  const own = signature.getTypeParameters();
  const site = own.length > 0 ? opened(outer) : outer;
  const typeParameters = own.map((parameter) => {
    const [constraint, fallback] = [parameter.getConstraint(), parameter.getDefault()];
    return typeParameter(
      parameter.getSymbol()?.name ?? "T",
      constraint && convert(site, constraint),
      fallback && convert(site, fallback),
    );
  });
  const symbols = signature.getParameters();
  const types = site.context.compilation.types.ofSymbols(symbols);
  const parameters = symbols.map((symbol, index): Parameter => {
    const name = /^__\d+$/.test(symbol.name) ? `arg${index}` : symbol.name;
    const [inner, type] = [inside(site, name), types[index] as CheckerType];
    if (signature.hasRestParameter && index === symbols.length - 1)
      return { name, type: convert(inner, type), rest: true };
    const node = ownNode(site, symbol.valueDeclaration) as ParameterDeclaration | undefined;
    const isOptional = node
      ? node.questionToken || node.initializer
      : symbol.checkFlags & CheckFlags.OptionalParameter ||
        membersOf(type).some(({ flags }) => flags & TypeFlags.Undefined);
    return isOptional
      ? { name, type: convertOptional(inner, type), optional: true }
      : { name, type: convert(inner, type) };
  });
  const returns = convert(inside(site, "result"), signature.getReturnType());
  return { ...(typeParameters.length > 0 && { typeParameters }), parameters, returns };
}
