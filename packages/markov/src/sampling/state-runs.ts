import type { Annotate, Codes } from '@genrgens/core';

/** Reports each run of a hidden state along one path, which comes in chunks. */
export class StateRuns {
  readonly #names: readonly string[];
  readonly #annotate: Annotate;
  #position = 0;
  #start = 0;
  #state = -1;

  constructor(names: readonly string[], annotate: Annotate) {
    this.#names = names;
    this.#annotate = annotate;
  }

  /** The states are the codes without their `shift` lowest bits. */
  add(codes: Codes, shift = 0): void {
    for (let i = 0; i < codes.length; i++, this.#position++) {
      if (codes[i] >> shift === this.#state) continue;
      this.end();
      this.#start = this.#position;
      this.#state = codes[i] >> shift;
    }
  }

  end(): void {
    if (this.#state >= 0) this.#annotate(this.#start, this.#position, this.#names[this.#state]);
  }
}
