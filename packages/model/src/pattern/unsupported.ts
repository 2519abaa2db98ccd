/** Ends a translation. The message names what Python's `re` cannot say. */
export class Unsupported extends Error {}
