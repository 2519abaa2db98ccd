import { confusedLiterals, lostWithoutExtensions } from "../diagnostics.ts";
import type { Dialect } from "../dialect.ts";
import { isAttributeName } from "../naming/identifiers.ts";
import {
  annotated,
  display,
  ELLIPSIS,
  OBJECT,
  restTuple,
  scalar,
  subscript,
  symbol,
  union,
} from "../syntax/build.ts";
import type { Expression } from "../syntax/tree.ts";
import type { UseSite } from "./context.ts";
import { inherit } from "./inheritance.ts";
import { markEndlessForMypy } from "./mypy-limits.ts";
import { fillTypedDict } from "./typed-dicts.ts";

const BUILTINS = { number: symbol("float"), integer: symbol("int"), boolean: symbol("bool") };

/** The `python` format. What `typing` cannot say travels as pairs in `Annotated`. */
export const typingDialect: Dialect = {
  ownOptions: (options) => ({ ...options, baseClass: undefined }),

  needsDeclaredDefaults: false,

  instantiatesGenerics: false,

  hasAliasObjects: false,

  never: "Never",

  rpcMethod: "rpc.Method",

  reservedNames: () => [],

  requirement: ({ imports }) => (imports.needsExtensions ? "typing_extensions" : undefined),

  helperNames: () => new Set(),

  printHelpers: () => [],

  dataOnly: false,

  patterns: "python",

  primitive(name, site) {
    if (name !== "nonNull") return BUILTINS[name];
    return site.inCode ? OBJECT : withMetadata(OBJECT, [["notNull", scalar(true)]], site);
  },

  text: (source) => source,

  literals(literals, { context, location }) {
    const { minor, extensions } = context.target;
    const isAmbiguous = literals.some(
      ({ value }) => typeof value === "boolean" || value === 0 || value === 1,
    );
    if (isAmbiguous && minor < 9 && !extensions) context.warn(confusedLiterals(location));
    return subscript(
      "Literal",
      literals.map((literal) => literal.written),
    );
  },

  limited: withMetadata,

  dict: (key, value) => subscript("dict", [key, value]),

  keyedDict(dict, pattern, site) {
    const metadata: [string, Expression][] = [["keyPattern", pattern]];
    if (site.context.target.closed) metadata.push(["closed", scalar(true)]);
    return withMetadata(dict, metadata, site);
  },

  optionalTuple: (lengths) => lengths,

  restTuple(items, rest, { context, location }) {
    if (!context.target.backports) {
      context.warn(lostWithoutExtensions("a tuple with a rest element", location));
      return subscript("tuple", [union(items), ELLIPSIS]);
    }
    return restTuple(items, rest);
  },

  union,

  enumBases: (bases) => bases,

  // A key that only the functional syntax can hold cannot mention a type variable.
  canBeGeneric: (members, isOpen, target) =>
    target.backports &&
    members.every((member) => {
      if (member.kind !== "property" && member.kind !== "method") return true;
      return isAttributeName(member.name) || !isOpen({ kind: "object", members: [member] });
    }),

  inherit,

  record: fillTypedDict,

  countKeys({ attributes }, limits) {
    const pairs = limits.map(([name, value]) => display("()", [scalar(name), value]));
    attributes.push(["__limits__", display("()", pairs)]);
  },

  finish: markEndlessForMypy,
};

function withMetadata(
  type: Expression,
  metadata: [string, Expression][],
  site: UseSite,
): Expression {
  const { target } = site.context;
  if (metadata.length > 0 && target.minor < 9 && !target.extensions) {
    site.context.warn(lostWithoutExtensions("a constraint", site.location));
    return type;
  }
  return annotated(
    type,
    metadata.map(([name, value]) => display("()", [scalar(name), value])),
  );
}
