import { KEYWORDS } from "./reserved.ts";

/** Letters that every supported Python knows. Later versions of Unicode keep adding others. */
const ESTABLISHED =
  /^[\w\u00c0-\u024f\u0386-\u03ce\u0400-\u0513\u05d0-\u05ea\u0621-\u064a\u0904-\u094d\u0e01-\u0e4e\u1e00-\u1ef9\u3041-\u3096\u30a1-\u30fc\u4e00-\u9fa5\uac00-\ud7a3]+$/;
const ASCII_NAME = /^[A-Za-z_]\w*$/;

function isName(name: string): boolean {
  if (ASCII_NAME.test(name)) return true;
  return (
    ESTABLISHED.test(name) &&
    /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(name) &&
    !name.includes("\u30fb") &&
    name.normalize("NFKC") === name
  );
}

export function isIdentifier(name: string): boolean {
  return isName(name) && !KEYWORDS.has(name);
}

/** Whether a class body keeps this name as it is: Python mangles those that start with `__`. */
export function isAttributeName(name: string): boolean {
  return isIdentifier(name) && !name.startsWith("__");
}

/** The nearest name that Python neither refuses nor mangles. It may still be a keyword. */
export function toName(source: string): string {
  let name = source;
  if (!isName(name)) {
    name = name.normalize("NFKC").replace(/\W/gu, (character) => {
      if (isName(`_${character}`)) return character;
      return /\p{L}/u.test(character) ? `u${character.codePointAt(0)?.toString(16)}` : "_";
    });
    name = name.normalize("NFKC");
    if (!isName(name)) name = `_${name}`;
  }
  return name.startsWith("__") ? name.replace(/^_+/, "_") : name;
}

/** `content-type` gives `ContentType`, and `NOT_FOUND` gives `NotFound`. */
export function pascalCase(source: string): string {
  const words = /^[A-Za-z\d]*$/.test(source) ? [source] : source.split(/[^\p{L}\p{M}\p{N}]+/u);
  const shouts = source === source.toUpperCase();
  return words
    .map((word) => word.charAt(0).toUpperCase() + (shouts ? word.toLowerCase() : word).slice(1))
    .join("");
}

/** `userID` gives `user_id`, and `HTTPStatus` gives `http_status`. */
export function snakeCase(source: string): string {
  return source
    .replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, "_")
    .toLowerCase();
}

/** Hands out each name once. */
export class NameAllocator {
  readonly #taken = new Set<string>();
  readonly #numbers = new Map<string, number>();
  readonly #isReserved: (name: string) => boolean;

  constructor(isReserved: (name: string) => boolean) {
    this.#isReserved = isReserved;
  }

  has(name: string): boolean {
    return this.#taken.has(name) || this.#isReserved(name);
  }

  /** Takes exactly `name`, if it is free. */
  tryClaim(name: string): boolean {
    if (KEYWORDS.has(name) || this.has(name)) return false;
    this.#taken.add(name);
    return true;
  }

  /** Takes `name`; or `name_` if Python has a use for it; or the first free `name2`, `name3`… */
  claim(name: string): string {
    if (this.tryClaim(name)) return name;
    const reserved = KEYWORDS.has(name) || this.#isReserved(name);
    if (reserved && name !== "_" && this.tryClaim(`${name}_`)) return `${name}_`;
    const stem = /\d$/.test(name) ? `${name}_` : name;
    let number = this.#numbers.get(stem) ?? 2;
    while (!this.tryClaim(`${stem}${number}`)) number++;
    this.#numbers.set(stem, number);
    return `${stem}${number}`;
  }

  /** A name for each of `keys`. Those that need no change are served first, so they never get one. */
  claimAll(keys: readonly string[], spell: (key: string) => string): string[] {
    const wanted = keys.map(spell);
    const exact = wanted.map((name, index) => name === keys[index] && this.tryClaim(name));
    return wanted.map((name, index) => (exact[index] ? name : this.claim(name)));
  }
}
