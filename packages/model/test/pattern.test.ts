import fc from "fast-check";
import { expect, test } from "vitest";
import { runPython } from "../../../tests/support/processes.ts";
import { translatePattern } from "../src/pattern/translate.ts";

const r = String.raw;

const SEARCH = `
import json, re, sys, warnings
warnings.simplefilter("error")
patterns, texts = json.load(sys.stdin)
print(json.dumps([[bool(re.search(p, t)) for t in texts] for p in patterns]))
`;

/** V8 also tries to match between the halves of a surrogate pair, which the standard does not. */
function matcher(source) {
  return new RegExp(`^[^]*?(?:${source})`, "u");
}

function disagreements(all, texts) {
  return ["python", "portable"].flatMap((flavour) => {
    const sources = all.filter((source) => "pattern" in translatePattern(source, flavour));
    expect(sources.length).toBeGreaterThan(all.length * 0.9);
    const patterns = sources.map((source) => translatePattern(source, flavour).pattern);
    const verdicts = JSON.parse(runPython(SEARCH, { input: JSON.stringify([patterns, texts]) }));
    return sources.flatMap((source, index) => {
      const [original, pattern] = [matcher(source), patterns[index]];
      const inJavaScript = flavour === "portable" ? matcher(pattern) : original;
      return texts
        .filter((text, at) => {
          const expected = original.test(text);
          return verdicts[index][at] !== expected || inJavaScript.test(text) !== expected;
        })
        .slice(0, 1)
        .map((text) => ({ source, pattern, text }));
    });
  });
}

test.each([
  [r`^\d{3}-[a-z]+$`, r`^[0-9]{3}-[a-z]+\Z`],
  [r`(?<year>\w)\k<year>`, "(?P<year>[A-Za-z0-9_])(?P=year)"],
  [r`(a)?\1`, r`(a)?(?(1)\1)`],
  [r`[^]\/\u{1F600}é`, r`[\s\S]/\U0001f600é`],
  ["(?<=a|bc)d", "(?:(?<=a)|(?<=bc))d"],
])("%s reads as %s", (source, pattern) => {
  expect(translatePattern(source)).toEqual({ pattern });
});

test.each([
  ["(?<=^a+)b", /lookbehind/],
  [r`(?:(a)|b)+\1`, /backreference/],
  [r`(?<=(a))\1`, /backreference/],
  ["a{99999999999}", /count/],
  ["(", /syntax/],
  ["(".repeat(150) + ")".repeat(150), /nested/],
])("names what Python cannot say in %s", (source, reason) => {
  expect(translatePattern(source).unsupported).toMatch(reason);
});

test("character sets hold the same characters", () => {
  const sources = [
    ...r`\d \D \w \W \s \S . [^] [] [\s\S] [^\D] [\W\d] [^\S\n] \b \B ^.$ \cJ \0 [\b]`.split(" "),
    ...r`\p{L} \P{Lu} [^\p{N}a] \p{Script=Greek} \p{Any} \P{Any} [\ud800-\udfff]`.split(" "),
    ...r`[[a] [a&&b] [+--] [~~] [a||b] [\]^] [\^] \{ # \ud83d\ude00 [😀-😎]`.split(" "),
  ];
  const codes = Array.from({ length: 0x400 }, (_, code) => code);
  codes.push(0x660, 0x1680, 0x180e, 0x2000, 0x200b, 0x2028, 0x2029, 0x3000, 0xd800, 0xfeff);
  codes.push(0x1d7d8, 0x1f600, 0x10ffff);
  const texts = ["", "a\n", ...codes.map((code) => String.fromCodePoint(code))];
  expect(disagreements(sources, texts)).toEqual([]);
});

test("random patterns match the same strings", () => {
  const { pattern } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...r`a a b b 1 . \d \w \s \W [ab] [^a] 😀 \1 \1 \2 \k<n>`.split(" ")),
      fc
        .tuple(fc.constantFrom("(", "(", "(?:", "(?<n>"), tie("pattern"))
        .map(([open, body]) => `${open}${body})`),
    ),
    term: fc.oneof(
      { maxDepth: 3 },
      {
        weight: 6,
        arbitrary: fc
          .tuple(tie("atom"), fc.constantFrom("", "", "", "*", "+", "?", "{2}", "{1,2}", "*?"))
          .map((parts) => parts.join("")),
      },
      { weight: 2, arbitrary: fc.constantFrom("^", "$", r`\b`, r`\B`) },
      fc
        .tuple(fc.constantFrom("(?=", "(?!", "(?<=", "(?<!"), tie("pattern"))
        .map(([open, body]) => `${open}${body})`),
    ),
    pattern: fc
      .array(fc.array(tie("term"), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((branches) => branches.map((terms) => terms.join("")).join("|")),
  }));
  const sources = fc
    .sample(pattern, { seed: 1, numRuns: 1200 })
    .map((source, index) => (index % 2 ? `^(?:${source})$` : source))
    .filter((source) => "pattern" in translatePattern(source));
  const unit = fc.constantFrom("a", "a", "a", "b", "b", "1", " ", "\n", "é", "٣", "😀");
  const texts = fc.sample(fc.string({ unit, maxLength: 5 }), { seed: 1, numRuns: 80 });
  expect(sources.length).toBeGreaterThan(300);
  expect(disagreements(sources, texts)).toEqual([]);
});
