import type { Call } from "@typeferry/model";
import { NameAllocator, snakeCase, toName } from "../naming/identifiers.ts";

/** The calls under one attribute: `Page.navigate` and `Page.reload` are `cdp.page`. */
export interface Group {
  /** The parts of the wire name that lead here. */
  path: string[];
  members: Map<string, Call | Group>;
}

export const isGroup = (member: Call | Group): member is Group => "members" in member;

/** Groups calls by the dots and slashes in their names. */
export function groupCalls(calls: readonly Call[]): Group {
  const paths = calls.map(({ name }) => {
    // LSP has `$/cancelRequest`.
    const parts = name.split(/[./]/).filter((part) => /[\p{L}\p{N}]/u.test(part));
    return parts.length > 0 ? parts : ["call"];
  });
  const whole = new Set(paths.map((path) => path.join(".")));
  const root: Group = { path: [], members: new Map() };
  calls.forEach((call, index) => {
    const path = paths[index] as string[];
    // An attribute is a method or a group, so beside `tokens/full`, `tokens/full/delta` is `full_delta`.
    const depth = path.findIndex((_, at) => whole.has(path.slice(0, at + 1).join(".")));
    let group = root;
    for (const part of path.slice(0, depth)) {
      // A group's key ends in a dot, and so is never that of a call.
      const inner = group.members.get(`${part}.`) ?? {
        path: [...group.path, part],
        members: new Map(),
      };
      group.members.set(`${part}.`, inner);
      group = inner as Group;
    }
    let key = path.slice(depth).join("_");
    while (group.members.has(key)) key += "_";
    group.members.set(key, call);
  });
  return root;
}

/** A name in snake_case for each member of a group, in order. None is private. */
export function attributeNames(group: Group, taken: readonly string[]): string[] {
  const scope = new NameAllocator((name) => taken.includes(name));
  return scope.claimAll([...group.members.keys()], (key) => {
    const name = toName(snakeCase(key.replace(/\.$/, ""))).replace(/^_+/, "");
    return name !== "" && toName(name) === name ? name : `call_${name}`;
  });
}

export function parameterNames({ parameters }: Call): string[] {
  return new NameAllocator((name) => name === "self" || name === "rpc").claimAll(
    parameters.map(({ name }) => name),
    (name) => (/^[[{]|^__\d+$|^$/.test(name) ? "params" : toName(snakeCase(name))),
  );
}
