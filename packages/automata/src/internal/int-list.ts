import { grown } from '@genrgens/core/internal';

/** A list of 32-bit integers that grows. */
export class IntList {
  length = 0;
  /** The items, followed by unused room. It is replaced when the list grows. */
  items = new Int32Array(64);

  /** Adds an item at the end. */
  push(item: number): void {
    if (this.length === this.items.length) this.items = grown(this.items, this.length + 1);
    this.items[this.length++] = item;
  }

  /** A copy of the items. */
  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }
}
