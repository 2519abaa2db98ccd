import type { Diagnostic } from "@typeferry/model";

export function gitFailed(ref: string, why: string): Diagnostic {
  return {
    severity: "error",
    code: "git-failed",
    message: `Cannot read "${ref}" from git: ${why}`,
  };
}

export function unknownRef(ref: string, isShallow: boolean, remote?: string): Diagnostic {
  const fetch = isShallow
    ? "Fetch it, or the whole history with `git fetch --unshallow`. In GitHub Actions, give the checkout `fetch-depth: 0`."
    : "Name a branch, a tag or a commit that has been fetched.";
  return {
    severity: "error",
    code: "unknown-ref",
    message: `Git has no commit "${ref}"${isShallow ? " in this shallow clone" : ""}.`,
    hint: remote ? `Did you mean "${remote}"?` : fetch,
  };
}

export function notInBase(what: string, ref: string): Diagnostic {
  return {
    severity: "warning",
    code: "not-in-base",
    message: `${what} is not in "${ref}", so its types count as new.`,
    hint: "If it was moved, `git add` it, or name a folder that holds both places.",
  };
}

export function staleBuild(file: string): Diagnostic {
  return {
    severity: "warning",
    code: "stale-build",
    message: `${file} has changed since its package was built, so that change is not seen.`,
    hint: "Build the package first.",
  };
}

export function ignoredByGit(file: string, more: number, ref: string): Diagnostic {
  const what = more > 0 ? `${file} and ${more} more` : file;
  return {
    severity: "warning",
    code: "not-in-base",
    message: `Git ignores ${what}, so both sides have today's text, and a change since "${ref}" is not seen.`,
    hint: "Commit it, or compare with a stored model.",
  };
}
