/** What a file's text suggests that it adds to other files. Text that only looks so counts too. */
export interface Augmenting {
  /** It may add to the globals or to another module. */
  augments: boolean;
  /** It may hold `declare module "x"`, at the top or `nested` in another such block. */
  moduleBlock: "top" | "nested" | undefined;
}

const AUGMENTATION =
  /\bdeclare\s*(?:global\b|module\s*["'/]|\/\*)|\bexport\s+as\b|<reference\s+lib\b/;
const MODULE_BLOCK = /(\bdeclare\s+)?\bmodule\s*(?:"[^"\n]*"|'[^'\n]*'|(?=\/[/*]))\s*[{/]/g;

export function augmentingIn(text: string): Augmenting {
  const blocks = text.includes("module") ? [...text.matchAll(MODULE_BLOCK)] : [];
  const isNested = blocks.some(([, declare]) => !declare);
  return {
    augments: AUGMENTATION.test(text),
    moduleBlock: blocks.length === 0 ? undefined : isNested ? "nested" : "top",
  };
}
