const FORWARD = { direction: "forward" };
const BOTH = { direction: "both" };
const FORBID = { extraKeys: "forbid" };
const TAGS = { schemaTags: true };
const root = (type) => `type Root = ${type};`;
const tagged = (tags, type) => `/** ${tags} */\n${root(type)}`;
const MAY_BREAK = "This may break: it cannot be proved safe.";

/** The old source, the new one, options, and a line for each change: `path: message example`. */
// biome-ignore format: it is a table.
export const CASES = [
  // Keys
  [root("{ id: number; c?: string }"), root("{ id: number; c: string }"), {}, ['c: The key is now required. {"id":0}']],
  [root("{ c: string }"), root("{ c: string | undefined }"), BOTH, ["c: The key is now optional. {}"]],
  [root("{ a: 1 }"), root("{ a: 1; b?: 2 }"), BOTH, []],
  [root("{ a: 1 }"), root("{ a: 1; b?: 2 }"), { ...BOTH, ...FORBID }, ['b: The key is new, and the old type refuses extra keys. {"a":1,"b":2}']],
  [root("{ a: 1; b?: 2 }"), root("{ a: 1 }"), BOTH, ["note b: The optional key is gone."]],
  [root("{ a: 1; b?: 2 }"), root("{ a: 1; c?: 2 }"), {}, ['note b: The optional key is gone. Was it renamed to "c"?']],
  [root("{ a: 1; b: 2 }"), root("{ a: 1 }"), BOTH, ['b: The key is gone, and was required. {"a":1}']],
  [root("{ a: 1; b?: 2 }"), root("{ a: 1 }"), FORBID, ['b: The key is gone, and the new type refuses extra keys. {"a":1,"b":2}']],
  [root("{ __proto__: 1 }"), root("{ __proto__: 1; b: 2; f?(): void }"), {}, ['b: The key is new, and required. {"__proto__":1}']],
  [root("{ a: never; b: 1 }"), root("{ a: never; b: 2 }"), BOTH, []],
  [root('{ "x-y": { z: 1 }[] }'), root('{ "x-y": { z: 2 }[] }'), {}, ['["x-y"][].z: The type changed from 1 to 2. {"x-y":[{"z":1}]}']],
  // Methods and dates
  [root("{ a: 1 }"), root("{ a: 1; f(): void }"), BOTH, [`: It now has a method, which no JSON value has. ${MAY_BREAK}`]],
  [root("{ a: 1 }"), root("{ a: 1; f(): void }"), { methods: "omit" }, []],
  [root("{ a: 1; f(): void }"), root("{ a: 1; f(): void; g: () => 1 }"), BOTH, []],
  [root("{ a: 1; f(): void }"), root("{ a: 1 }"), BOTH, []],
  [root("{ a: string }"), root("{ a: Date }"), BOTH, []],
  // Index signatures
  [root("Record<string, string>"), root("{ [key: string]: string; a?: 'x' }"), {}, ['a: The type changed from string to "x". {"a":""}']],
  [root("Record<string, 1 | 2>"), root("Record<string, 1>"), {}, ['*: It no longer takes 2. {"key":2}']],
  [root("{ a?: 1 }"), root("Record<string, number>"), {}, []],
  [root("Record<string, 1 | 2>"), root("Record<string, 1> | Record<string, 2>"), {}, [/\{"key":\d,"key1":\d\}/]],
  [root("Record<string, 1>"), root("Record<number, 1>"), FORBID, ['*: It no longer allows some keys. {"key":1}']],
  [root("Record<number, 1>"), root("Record<`x-${string}`, 2>"), BOTH, []],
  [root("Record<string, 1>"), `/** @maxLength 2 */\ntype K = string;\n${root("Record<K, 1>")}`, {}, ['*: It no longer allows some keys. {"key":1}']],
  // Unions
  ["enum Root { A = 'a', B = 'b' }", root("'b' | 'a'"), BOTH, []],
  [root("'a' | 'b' | null"), root("'a' | 'c'"), BOTH, [': It no longer takes "b" | null. "b"', ': It now also takes "c". "c"']],
  [root("{ k: 'a'; x: 1 } | { k: 'b'; y: 1 }"), root("{ k: 'a'; x: 1 }"), {}, [': It no longer takes { k: "b"; y: 1 }. {"k":"b","y":1}']],
  [root("{ k: 'a'; x: 1 } | { k: 'b'; y: 1 }"), root("{ k: 'b'; y: 2 } | { k: 'a'; x: 1 }"), {}, ['y: The type changed from 1 to 2. {"k":"b","y":1}']],
  [root("{ k: 'a' | 'b'; v: 1 }"), root("{ k: 'a'; v: 1 } | { k: 'b'; v: 1 }"), BOTH, []],
  [root("[boolean, boolean]"), root("[true, boolean] | [false, true] | [boolean, false]"), BOTH, []],
  [root("[boolean, boolean]"), root("[true, boolean] | [boolean, false]"), {}, [/\[false,true\]/]],
  [root("{ v: string | number }"), root("{ v: string } | { v: number }"), BOTH, []],
  [root("{ v: { a?: 1 } } | { v: { b?: 1 } }"), root("{ v: { b?: 1 } } | { v: { a?: 1 } }"), BOTH, []],
  [root("{ a: 1 } | { a: 1; b: 1 }"), root("{ a: 1 } | { a: 1; b: 2 }"), BOTH, []],
  [root("{ a: 1 } | { b: 1 } | { c?: 1 }"), root("{ b: 1 } | { a: 1; d: 1 } | { c?: 1 }"), BOTH, []],
  [root("{ a: 1 } | { b: 1 }"), root("{ b: 1 } | { a: 1; d: 1 }"), BOTH, ['d: The key is new, and required. {"a":1}']],
  [root("unknown"), "type Root = null | boolean | number | string | Root[] | { [key: string]: Root }", BOTH, []],
  [root("{ a: unknown }"), root("{ a: string }"), {}, ['a: The type changed from unknown to string. {"a":0}']],
  // Arrays
  [root("[1, 2?]"), root("[1, 2]"), {}, [": The number of items changed from 1–2 to 2. [1]"]],
  [root("1[]"), root("[] | [1, ...1[]]"), BOTH, []],
  [root("[1, ...1[]]"), root("[...1[], 1]"), BOTH, []],
  [root("(1 | 2)[]"), root("1[] | 2[]"), {}, [/\[\d,\d\]/]],
  [root("string[]"), tagged("@uniqueItems", "string[]"), {}, [': Its items must now be unique. ["",""]']],
  [tagged("@uniqueItems @minItems 2", "string[]"), tagged("@maxItems 2", "string[]"), {}, [': The number of items changed from at least 2 to 0–2. ["","a","A"]']],
  // Constraints
  [root("number"), tagged("@integer", "number"), {}, [/from number to integer. -?0.5/]],
  [tagged("@integer @minimum 1 @maximum 3", "number"), root("1 | 2 | 3"), BOTH, []],
  [tagged("@integer @exclusiveMinimum 0", "number"), tagged("@integer @minimum 1", "number"), BOTH, []],
  [tagged("@minimum 0", "number"), tagged("@exclusiveMinimum 0", "number"), {}, [": The type changed from number (@minimum 0) to number (@exclusiveMinimum 0). 0"]],
  [tagged("@multipleOf 4", "number"), tagged("@multipleOf 2", "number"), BOTH, [/ -?2$/]],
  [tagged("@maxLength 3", "string"), tagged("@maxLength 2", "string"), BOTH, [/ "..."$/]],
  [tagged("@pattern ^[a-z]+$", "string"), tagged("@pattern ^[a-z0-9]+$", "string"), {}, [new RegExp(`${MAY_BREAK}$`)]],
  [tagged("@pattern ^[A-Z]{3}-\\d{4}$", "string"), tagged("@pattern ^[A-Z]{2}-", "string"), {}, [/"[A-Z]{3}-\d{4}"$/]],
  [root("`id-${number}`"), root("`id-${string}`"), BOTH, [/"id-"$/]],
  [root("{ a: Date; b?: 1 }"), root("{ a: string; b: 1 }"), {}, ['b: The key is now required. {"a":"2000-01-01T00:00:00Z"}']],
  [root("{ a?: 1; b?: 1 }"), tagged("@maxProperties 1", "{ a?: 1; b?: 1 }"), TAGS, [': The number of keys changed from any to 0–1. {"a":1,"b":1}']],
  [root("1.5"), root("number"), { numbers: "integer" }, [": The type changed from 1.5 to integer. 1.5"]],
  // Recursion and generics
  ["interface Root { next?: Root; v: 1 }", "interface Root { v: 1; next?: Odd }\ninterface Odd { v: 1; next?: Root }", BOTH, []],
  ["interface Root { next?: Root; v: 1 }", "interface Root { v: 1; next?: Odd }\ninterface Odd { v: 2; next?: Root }", {}, ['next.v: The type changed from 1 to 2. {"next":{"v":1},"v":1}']],
  [`interface L<T> { v: T; n?: L<T> }\n${root("L<1>")}`, "interface Root { v: 1; n?: Root }", BOTH, []],
  [`interface N<T> { v: T; n?: N<[T, T]> }\n${root("N<1>")}`, `interface M<U> { n?: M<[U, U]>; v: U }\n${root("M<1>")}`, BOTH, []],
  ["interface Root<T> { v: T }", "interface Root<U> { v: U }", BOTH, []],
  ["interface Root<T> { v: T[] }", "interface Root<T> { v: T }", {}, [`: It uses its type parameters in another way. ${MAY_BREAK}`]],
  [`interface P<T> { v: T; n?: 1 }\n${root("[P<1>, P<2>]")}`, `interface P<T> { v: T; n: 1 }\n${root("[P<1>, P<2>]")}`, {}, ['[0].n: The key is now required. [{"v":1},{"v":2}]']],
  [`type S = 'a' | 'b';\n${root("{ x?: S; y?: S | null; z?: S[] }")}`, `type R = 'a';\n${root("{ x?: R; y?: R | null; z?: R[] }")}`, FORWARD, []],
  [`type S = 'a' | 'b';\n${root("{ x?: S; y?: S | null; z?: S[] }")}`, `type R = 'a';\n${root("{ x?: R; y?: R | null; z?: R[] }")}`, {}, ['x: It no longer takes "b". {"x":"b"}']],
  // Gaps
  [root("{ a: Missing<1> }"), root("{ a: Missing<2> }"), {}, [`a: The type changed from Missing<1> to Missing<2>. ${MAY_BREAK}`]],
  [root("Missing & { a?: 1 }"), root("Missing & { a: 1 }"), {}, [new RegExp(MAY_BREAK)]],
  [root("Missing & { a: 'x y', b: 1 }"), root('Missing & {\n  /** It. */\n  a: "x y";\n  b: 1;\n}'), BOTH, []],
  [root("Missing['x y']"), root("Missing['xy']"), {}, [new RegExp(MAY_BREAK)]],
  ["interface Root extends Omit<Missing, 'a'> {}", "interface Root extends Omit<Missing, 'b'> {}", {}, [new RegExp(MAY_BREAK)]],
  [root("{ a: Missing }"), root("{ a: Missing }"), BOTH, []],
  [root("{ a: string }"), root("{ a: Missing }"), {}, [`a: The type changed from string to Missing. ${MAY_BREAK}`]],
  ["interface Root { a: 1 }", "interface Root extends Missing { a: 1 }", {}, [`: A base type whose keys are not known changed. ${MAY_BREAK}`]],
];
