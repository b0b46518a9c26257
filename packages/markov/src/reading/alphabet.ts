/** Gives each symbol a code as it is met. */
export class Alphabet {
  /** The code of each symbol that is one ASCII character, and may stand bare in a word; else −1. */
  readonly letters = new Int32Array(128).fill(-1);
  readonly #codes = new Map<string, number>();

  get size(): number {
    return this.#codes.size;
  }

  code(symbol: string): number {
    let code = this.#codes.get(symbol);
    if (code === undefined) {
      this.#codes.set(symbol, (code = this.#codes.size));
      if (/^[!#-&(-9<>-~]$/.test(symbol)) this.letters[symbol.charCodeAt(0)] = code;
    }
    return code;
  }

  /** The symbols in sorted order, and each code's rank in it. So the order of a file's entries changes nothing. */
  sorted(): { symbols: string[]; ranks: Int32Array } {
    const symbols = [...this.#codes.keys()].sort();
    const ranks = new Int32Array(symbols.length);
    symbols.forEach((symbol, rank) => (ranks[this.#codes.get(symbol)!] = rank));
    return { symbols, ranks };
  }
}
