import type { Node } from "typescript/ast";
import {
  type APIRequestGenerator,
  all,
  type Checker,
  type Symbol as CheckerSymbol,
  type Signature,
  type Type,
  type TypeReference,
} from "typescript/sync";
import type { Compiler } from "./compiler.ts";

/**
 * Asks the checker about many types at once, ahead of the code that converts them one by one. The
 * compiler's client remembers most answers on the type. This remembers the others.
 */
export class TypeCache {
  readonly #compiler: Compiler;
  readonly #checker: Checker;
  readonly #ofSymbol = new Map<CheckerSymbol, Type>();
  readonly #atNode = new Map<Node, Type>();
  readonly #arguments = new Map<Type, readonly Type[]>();
  readonly #outlined = new Set<Type>();
  readonly #expanded = new Set<Type>();

  constructor(compiler: Compiler, checker: Checker) {
    this.#compiler = compiler;
    this.#checker = checker;
  }

  ofSymbols(symbols: readonly CheckerSymbol[]): Type[] {
    return through(this.#ofSymbol, symbols, (some) => this.#checker.getTypeOfSymbol(some));
  }

  atNodes(nodes: readonly Node[]): Type[] {
    return through(this.#atNode, nodes, (some) => this.#checker.getTypeAtLocation(some));
  }

  argumentsOf(type: TypeReference): readonly Type[] {
    const known = this.#arguments.get(type) ?? this.#checker.getTypeArguments(type);
    this.#arguments.set(type, known);
    return known;
  }

  /** Fetches the members of object types, and gives their properties. */
  prefetchMembers(types: readonly Type[]): CheckerSymbol[] {
    const objects = fresh(this.#expanded, types);
    const parts = this.#compiler.ask(objects, function* (type) {
      return yield* all(
        type.getProperties.gen(),
        type.getIndexInfos.gen(),
        type.getCallSignatures.gen(),
        type.getConstructSignatures.gen(),
      );
    });
    this.prefetchSignatures(parts.flatMap(([, , calls, constructs]) => [...calls, ...constructs]));
    return parts.flatMap(([properties]) => properties);
  }

  prefetchSignatures(signatures: readonly Signature[]): void {
    const parts = this.#compiler.ask(signatures, function* (signature) {
      return yield* all(signature.getParameters.gen(), signature.getReturnType.gen());
    });
    const parameters = this.ofSymbols(parts.flatMap(([symbols]) => symbols));
    this.prefetchOutlines([...parameters, ...parts.map(([, returned]) => returned)]);
  }

  /** Fetches what it takes to name types or to queue them: symbols, members of unions, arguments. */
  prefetchOutlines(types: readonly Type[]): void {
    for (let level = types, depth = 0; level.length > 0 && depth < 3; depth++) {
      const wanted = level.filter((type) => !type.isIntrinsicType() && !type.isLiteralType());
      level = this.#compiler
        .ask(fresh(this.#outlined, wanted), (type) => this.#outline(type))
        .flat();
    }
  }

  *#outline(type: Type): APIRequestGenerator<readonly Type[]> {
    if (yield* type.getAliasSymbol.gen()) {
      const given = yield* type.getAliasTypeArguments.gen();
      if (!type.isObjectType()) return given;
    }
    if (type.isUnionType()) {
      const origin = yield* type.getOrigin.gen();
      return yield* (origin?.isUnionType() ? origin : type).getTypes.gen();
    }
    if (type.isIntersectionType()) {
      yield* type.getReducedType.gen();
      return yield* type.getTypes.gen();
    }
    yield* type.getSymbol.gen();
    if (!type.isTypeReference()) return [];
    const target = yield* type.getTarget.gen();
    if (!type.isTupleType() && (yield* target.getTypeParameters.gen()).length === 0) return [];
    const given = this.#arguments.get(type) ?? (yield* this.#checker.getTypeArguments.gen(type));
    this.#arguments.set(type, given);
    return given;
  }
}

function through<Key>(
  known: Map<Key, Type>,
  keys: readonly Key[],
  ask: (keys: Key[]) => Type[],
): Type[] {
  const unknown = keys.filter((key) => !known.has(key));
  if (unknown.length > 0)
    for (const [index, type] of ask(unknown).entries()) known.set(unknown[index] as Key, type);
  return keys.map((key) => known.get(key) as Type);
}

/** Those of `types` that are not in `seen`, which they join. */
function fresh(seen: Set<Type>, types: readonly Type[]): Type[] {
  return types.filter((type) => !seen.has(type) && seen.add(type));
}
