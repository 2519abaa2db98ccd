import type { Diagnostic } from "./diagnostic.ts";
import { schemaTagsSeen } from "./diagnostics.ts";
import { normalize } from "./normalize/normalize.ts";
import { rewriteMembers } from "./rewrite.ts";
import { applyTypeTags, makeNumbersWhole } from "./tags/apply-tags.ts";
import { rewriteDocumentation } from "./tags/documentation.ts";
import { removeHidden } from "./tags/hidden.ts";
import { hidingTagIn, mentionsSchemaTag } from "./tags/schema-tags.ts";
import { forEachType } from "./traverse.ts";
import type { Declaration, Documentation, Location, Model } from "./types.ts";

/** The settings of an output that change what its types mean. */
export interface MeaningOptions {
  /** With "integer", a plain `number` is whole unless it is tagged `@asType number`. */
  numbers?: "float" | "integer" | undefined;
  /** Honours the tags of schema generators. Left unset, an `info` says if there are any. */
  schemaTags?: boolean | undefined;
}

interface Interpreted {
  model: Model;
  diagnostics: Diagnostic[];
}

const interpreted = new WeakMap<Model, Map<string, Interpreted>>();

/**
 * The model under an output's settings, normalized. With `prose`, comments are also rewritten for
 * readers who have no TypeDoc.
 */
export function interpret(source: Model, options: MeaningOptions = {}, prose = true): Interpreted {
  const key = `${options.numbers} ${options.schemaTags} ${prose}`;
  const known = interpreted.get(source) ?? new Map<string, Interpreted>();
  const result = known.get(key) ?? applySettings(source, options, prose);
  interpreted.set(source, known.set(key, result));
  return { model: result.model, diagnostics: [...result.diagnostics] };
}

function applySettings(source: Model, options: MeaningOptions, prose: boolean): Interpreted {
  const { numbers, schemaTags } = options;
  const found = new Map<string, Diagnostic>();
  const warn = (diagnostic: Diagnostic): void =>
    void found.set(JSON.stringify(diagnostic), diagnostic);
  const unused: [tag: string, location: Location][] = [];
  const honoured = (tags: Record<string, string>, location: Location): Record<string, string> => {
    if (schemaTags) return tags;
    const entries = Object.entries(tags).filter(([tag, value]) => {
      const setsKind = tag === "asType" || tag === "TJS-type";
      if (numbers === "integer" && setsKind && (value === "number" || value === "integer"))
        return true;
      unused.push([tag, location]);
      return false;
    });
    return Object.fromEntries(entries);
  };

  let model = schemaTags ? removeHidden(source) : source;
  if (numbers === "integer")
    model = { ...model, declarations: makeNumbersWhole(model.declarations) };
  const isTagged = source.declarations.some(mayHaveSchemaTags);
  if (isTagged) model = { ...model, declarations: applyTypeTags(model, honoured, warn) };
  model = normalize(model);
  if (isTagged && schemaTags === undefined) {
    // The tags in a dependency are not the user's to honour, unless it is what they convert.
    const isInstalled = (file: string): boolean => file.includes("node_modules/");
    const convertsPackage = source.sources.some(isInstalled);
    const [first, ...others] = [...unused, ...hidingTags(source.declarations)].filter(
      ([, { file }]) => convertsPackage || !isInstalled(file),
    );
    if (first)
      warn(
        schemaTagsSeen(
          [first, ...others].map(([tag]) => tag),
          first[1],
        ),
      );
  }
  if (prose) model = { ...model, declarations: rewriteDocumentation(model.declarations) };
  return { model, diagnostics: [...found.values()] };
}

/** Looking costs much less than the passes that rewrite, and most models have no such tag. */
function mayHaveSchemaTags(declaration: Declaration): boolean {
  const isTagged = ({ description }: Documentation): boolean => mentionsSchemaTag(description);
  let found =
    isTagged(declaration) || ("members" in declaration && declaration.members.some(isTagged));
  forEachType(declaration, (type) => {
    found ||=
      type.constraints?.tags !== undefined ||
      (type.kind === "object" && type.members.some(isTagged));
  });
  return found;
}

function hidingTags(declarations: Declaration[]): [tag: string, location: Location][] {
  const found: [string, Location][] = [];
  const look = ({ description }: Documentation, location: Location): void => {
    const tag = hidingTagIn(description);
    if (tag) found.push([tag, location]);
  };
  for (const declaration of declarations) {
    look(declaration, declaration.location);
    if (declaration.kind === "enum")
      for (const member of declaration.members) look(member, declaration.location);
  }
  rewriteMembers(declarations, (members) => {
    for (const member of members) look(member, member.location);
    return members;
  });
  return found;
}
