interface Subcommand {
  /** Takes the arguments after the subcommand's name, and gives the exit code. */
  main(args: string[]): Promise<number>;
}

/** The commands of the tools that Typeferry replaces. */
export const subcommands: Record<string, () => Promise<Subcommand>> = {
  "ts-interface-parser": () => import("./interface-parser/main.ts"),
  ts2python: () => import("./ts2python/main.ts"),
  walk: () => import("./types-parser/main.ts"),
};
