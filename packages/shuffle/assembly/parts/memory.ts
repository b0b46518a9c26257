// Where the kernel's arrays lie. They are sized for the longest record, and serve every record in turn. The first
// three hold a `Code` for each letter: 8, 16 or 32 bits, enough for a letter or a vertex.
import { Vertices } from './arrays';

// The record, and then each of its shuffles.
export let letters: usize;
// The vertex that each edge leads to, in the record's order.
export let heads: usize;
// The record's own path. A shuffle overwrites it with a rearranged copy of `heads`.
export let path: usize;
export let vertices = changetype<Vertices>(0);
// 32-bit cells, at least two for each vertex, that each step uses as it likes.
export let scratch: usize;

export function locate(
  lettersAt: usize,
  headsAt: usize,
  pathAt: usize,
  verticesAt: usize,
  scratchAt: usize,
): void {
  letters = lettersAt;
  heads = headsAt;
  path = pathAt;
  vertices = changetype<Vertices>(verticesAt);
  scratch = scratchAt;
}
