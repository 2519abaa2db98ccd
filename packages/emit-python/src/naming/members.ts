import { NameAllocator, snakeCase, toName } from "./identifiers.ts";
import { ENUM_ATTRIBUTES, MODEL_ATTRIBUTES } from "./reserved.ts";

export function enumMemberNames(names: readonly string[], pythonic: boolean): string[] {
  return new NameAllocator((name) => ENUM_ATTRIBUTES.has(name)).claimAll(names, (source) => {
    const name = toName(pythonic ? snakeCase(source).toUpperCase() : source);
    // `Enum` keeps `_x_` for itself, and makes no member of `_Class__x`.
    return /^_(.*_)?$|^_.*__/.test(name) ? `V${name}` : name;
  });
}

/** Names for the members of a Protocol. Those that the class must be able to reach stay free. */
export function attributeNames(names: readonly string[], pythonic: boolean): string[] {
  const reserved = /^(builtins|collections|re|typing|typing_extensions|_is_protocol|_abc_impl)$/;
  return new NameAllocator((name) => reserved.test(name)).claimAll(names, (source) =>
    toName(pythonic ? snakeCase(source) : source),
  );
}

export function argumentNames(names: readonly string[], pythonic: boolean): string[] {
  return new NameAllocator((name) => name === "self").claimAll(names, (source) =>
    /^[[{]|^__\d+$|^$/.test(source) ? "arg" : toName(pythonic ? snakeCase(source) : source),
  );
}

/** Names for the fields of a Pydantic model, apart from those that it inherits. */
export function fieldNames(
  keys: readonly string[],
  inSnakeCase: boolean,
  isInherited: (name: string) => boolean,
): string[] {
  return new NameAllocator((name) => MODEL_ATTRIBUTES.has(name) || isInherited(name)).claimAll(
    keys,
    (key) => {
      // Pydantic takes a name with a leading underscore for a private attribute.
      const name = toName(inSnakeCase ? snakeCase(key) : key).replace(/^_+/, "");
      return name !== "" && toName(name) === name ? name : `field_${name}`;
    },
  );
}
