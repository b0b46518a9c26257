import { sortByKey } from './sort-by-key.js';

/** A partition of the numbers from 0, whose parts can be split. Part `p` is `members` from `start[p]` to `end[p]`. */
export class Partition {
  count = 0;
  readonly members: Int32Array;
  readonly partOf: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly #place: Int32Array;
  /** How many members of each part are marked. They come first. */
  readonly #marked: Int32Array;
  readonly #touched: number[] = [];

  /** At first, numbers with the same key share a part. */
  constructor(keys: Uint8Array | Int32Array) {
    const column = (): Int32Array => new Int32Array(keys.length);
    [this.partOf, this.start, this.end] = [column(), column(), column()];
    [this.#place, this.#marked] = [column(), column()];
    let largest = 0;
    for (let i = 0; i < keys.length; i++) largest = Math.max(largest, keys[i]);
    this.members = sortByKey(keys, largest + 1).order;
    for (let at = 0; at < keys.length; at++) {
      const member = this.members[at];
      if (at === 0 || keys[member] !== keys[this.members[at - 1]]) this.start[this.count++] = at;
      this.end[this.count - 1] = at + 1;
      this.partOf[member] = this.count - 1;
      this.#place[member] = at;
    }
  }

  /** Marks a member that is not marked yet. */
  mark(member: number): void {
    const part = this.partOf[member];
    const from = this.#place[member];
    const to = this.start[part] + this.#marked[part];
    this.members[from] = this.members[to];
    this.#place[this.members[to]] = from;
    this.members[to] = member;
    this.#place[member] = to;
    if (this.#marked[part]++ === 0) this.#touched.push(part);
  }

  /** Parts the marked members from the others. The smaller half gets the new number. */
  split(): void {
    const { start, end } = this;
    while (this.#touched.length > 0) {
      const part = this.#touched.pop()!;
      const middle = start[part] + this.#marked[part];
      this.#marked[part] = 0;
      if (middle === end[part]) continue;
      const added = this.count++;
      if (middle - start[part] <= end[part] - middle) {
        start[added] = start[part];
        end[added] = start[part] = middle;
      } else {
        end[added] = end[part];
        start[added] = end[part] = middle;
      }
      for (let at = start[added]; at < end[added]; at++) this.partOf[this.members[at]] = added;
    }
  }
}
