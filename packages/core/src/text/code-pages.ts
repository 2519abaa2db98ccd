import type { Diagnostic } from "@typeferry/model";

/** Each with the characters that ordinary text in it is made of. */
const CODE_PAGES: [name: string, label: string, typical: RegExp][] = [
  ["Shift-JIS", "shift_jis", /[\u3040-\u30ff]/g],
  ["EUC-JP", "euc-jp", /[\u3040-\u30ff]/g],
  ["EUC-KR", "euc-kr", /[\uac00-\ud7a3]/g],
  ["GBK", "gbk", /[\u4e00-\u9fff]/g],
  ["Big5", "big5", /[\u4e00-\u9fff]/g],
];

/** Those with one byte for a letter, and the bytes of their small letters. */
const ALPHABETS: [name: string, small: RegExp][] = [
  ["Windows-1251", /[\xe0-\xff]/g],
  ["KOI8-R", /[\xc0-\xdf]/g],
];

/** The code page that bytes which are not UTF-8 were most likely saved in, if any. */
export function likelyCodePage(bytes: Buffer): string | undefined {
  const latin = bytes.toString("latin1");
  const high = latin.match(/[\x80-\xff]/g)?.length ?? 0;
  const paired =
    latin.match(/[\x80-\xff]{2,}|(?:[\x81-\x9f][\x40-\x7e]){2,}/g)?.join("").length ?? 0;
  // The accents of a Western code page stand alone among ASCII letters.
  if (paired < 4 || paired < high / 2) return undefined;
  // East Asian characters spread their bytes wider, but a few may fall there by chance.
  const alphabet = ALPHABETS.find(([, small]) => (latin.match(small)?.length ?? 0) >= 0.8 * high);
  if (alphabet) return high < (alphabet[0] === "KOI8-R" ? 10 : 4) ? undefined : alphabet[0];
  const shares = CODE_PAGES.flatMap(([name, label, typical]) => {
    const text = decodeStrictly(bytes, label)?.replace(/[\0-\x7f\u3000-\u303f\uff00-\uff20]/g, "");
    if (!text || /[\ue000-\uf8ff]/.test(text)) return [];
    // Japanese is part kana and part kanji. Korean is all Hangul, where Chinese read as Korean is not.
    const needed =
      label === "euc-kr" ? 0.95 : label.endsWith("jis") || label.endsWith("jp") ? 0.15 : 0.8;
    const isKanjiAlone =
      label === "shift_jis" && /^[\u4e00-\u9fff]+$/.test(text) && /[\x81-\x9f]/.test(latin);
    return isKanjiAlone || (text.match(typical)?.length ?? 0) >= needed * text.length ? name : [];
  });
  return shares[0];
}

function decodeStrictly(bytes: Buffer, label: string): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A diagnostic about a file's encoding, reworded to name its likely cause and the way out. */
export function inCodePage(diagnostic: Diagnostic, codePage: string | undefined): Diagnostic {
  if (!codePage) {
    const hint = `${diagnostic.hint} If it is in a code page such as GBK, Big5 or Shift-JIS, convert it, as with \`iconv -f GBK -t UTF-8\`.`;
    return { ...diagnostic, hint };
  }
  const family = ALPHABETS.some(([name]) => name === codePage)
    ? "code page for Cyrillic, Greek or Hebrew"
    : "East Asian code page";
  const file = diagnostic.location?.file;
  const effect =
    diagnostic.severity === "error" ? "" : " It is read as Windows-1252, which garbles it.";
  return {
    ...diagnostic,
    message: `${file} is not UTF-8. It looks like ${codePage}, or another ${family}.${effect}`,
    hint: `Save it as UTF-8 in your editor, or convert it with \`iconv -f ${codePage.toUpperCase()} -t UTF-8\`.`,
  };
}
