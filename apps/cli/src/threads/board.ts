/** What the threads of a run share, apart from their rings: the next free index, and a bell for the writer. */
export class Board {
  readonly buffer: SharedArrayBuffer;
  readonly #next: BigInt64Array;
  readonly #bell: Int32Array;

  constructor(buffer = new SharedArrayBuffer(16)) {
    this.buffer = buffer;
    this.#next = new BigInt64Array(buffer, 0, 1);
    this.#bell = new Int32Array(buffer, 8, 1);
  }

  /** Takes the next `count` indices, and returns the first. */
  claim(count: number): number {
    return Number(Atomics.add(this.#next, 0, BigInt(count)));
  }

  /** Changes with every `ring`. */
  get rings(): number {
    return Atomics.load(this.#bell, 0);
  }

  ring(): void {
    Atomics.add(this.#bell, 0, 1);
    Atomics.notify(this.#bell, 0);
  }

  /** Blocks until the bell has rung since `rings` was read, or the time is up. */
  wait(rings: number, milliseconds: number): void {
    Atomics.wait(this.#bell, 0, rings, milliseconds);
  }
}
