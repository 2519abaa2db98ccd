/** docs/limits.md states these. Each is far above what real projects need. */
export const LIMITS: Record<
  "fileBytes" | "brackets" | "nesting" | "recursion" | "instances" | "holes" | "schemaSeconds",
  number
> = {
  fileBytes: 64 * 1024 * 1024,
  /** Open brackets anywhere in a file, checked before the compiler sees it. */
  brackets: 1000,
  /** Types written inside one another. */
  nesting: 200,
  /** How often a computed type may contain a new instance of itself, along one path. */
  recursion: 64,
  /** How many such instances one computed type may have over all paths. */
  instances: 1000,
  /** Placeholders in one template literal type. */
  holes: 1000,
  /** How long the modules that `runSchemas` loads may run, together. */
  schemaSeconds: 30,
};
