import type { Codes, Random } from '@genrgens/core';

/** Symbols in a chunk, after the prefix. Every stride divides it. */
export const CHUNK = 12 * 8192;

/** Follows a chain's arcs, and remembers where it stands. */
export interface Walker {
  /** Has room for a prefix and a chunk. */
  readonly buffer: Codes;
  /** Stands after the chain's prefix of this number. */
  startAfter(prefix: number): void;
  /**
   * Draws up to `count` symbols into the buffer from `at`, and returns how many: fewer only at a dead end. A
   * `count` below `CHUNK` ends the walk.
   */
  walk(at: number, count: number, random: Random): number;
}
