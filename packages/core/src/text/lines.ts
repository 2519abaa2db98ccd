import type { Location } from "@typeferry/model";

/** Turns offsets in one text into locations. */
export class Lines {
  readonly #file: string;
  readonly #starts: number[] = [0];

  constructor(file: string, text: string) {
    this.#file = file;
    for (let end = text.indexOf("\n"); end !== -1; end = text.indexOf("\n", end + 1)) {
      this.#starts.push(end + 1);
    }
  }

  locate(offset: number, length = 0): Location {
    const starts = this.#starts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    const column = offset - (starts[low] as number) + 1;
    return length > 0
      ? { file: this.#file, line: low + 1, column, length }
      : { file: this.#file, line: low + 1, column };
  }
}
