import { compareWords } from '../model/count-table.js';
import type { Emitter } from '../model/emitter.js';
import type { Transitions } from '../model/transitions.js';

/**
 * Numbers what the hidden states need to know of the symbols emitted so far: their longest suffix that starts a
 * context of some state. History 0 is the empty one.
 */
export class Histories {
  readonly words = [new Uint32Array(0)];
  readonly #indices = new Map([['', 0]]);
  readonly #next: Map<number, number>[] = [];
  readonly #levels: Transitions[];

  constructor(emitters: readonly (Emitter | undefined)[]) {
    this.#levels = emitters.flatMap((emitter) => emitter?.levels.slice(1) ?? []);
  }

  after(history: number, symbol: number): number {
    const known = (this.#next[history] ??= new Map());
    let next = known.get(symbol);
    if (next === undefined)
      known.set(symbol, (next = this.#indexOf(Uint32Array.of(...this.words[history], symbol))));
    return next;
  }

  #indexOf(word: Uint32Array<ArrayBuffer>): number {
    for (; ; word = word.subarray(1)) {
      const key = word.join();
      const known = this.#indices.get(key);
      if (known !== undefined) return known;
      if (!this.#levels.some((level) => startsContext(level, word))) continue;
      this.#indices.set(key, this.words.length);
      return this.words.push(word) - 1;
    }
  }
}

function startsContext({ order, table }: Transitions, word: Uint32Array): boolean {
  for (let low = 0, high = word.length <= order ? table.size : 0; low < high;) {
    const middle = (low + high) >> 1;
    const side = compareWords(table.words, middle * table.wordLength, word, 0, word.length);
    if (side === 0) return true;
    if (side < 0) low = middle + 1;
    else high = middle;
  }
  return false;
}
