import kernelBytes from '../generated/census.js';

interface Kernel {
  readonly memory: WebAssembly.Memory;
  count(from: number, end: number): void;
}

const CELLS = 256;
const INPUT = 4 * CELLS;
const PAGES = 2;

let kernel: Kernel | undefined;

/** Adds to `counts` the number of times that each byte occurs. Bases may be counted under their lower case. */
export function countBytes(bytes: Uint8Array, counts: Float64Array): void {
  if (bytes.length < INPUT) {
    for (const byte of bytes) counts[byte]++;
    return;
  }
  if (!kernel) {
    kernel = new WebAssembly.Instance(new WebAssembly.Module(kernelBytes)).exports as unknown as Kernel;
    kernel.memory.grow(PAGES);
  }
  const cells = new Uint32Array(kernel.memory.buffer, 0, CELLS);
  const input = new Uint8Array(kernel.memory.buffer, INPUT);
  for (let at = 0; at < bytes.length; at += input.length) {
    const part = bytes.subarray(at, at + input.length);
    input.set(part);
    cells.fill(0);
    kernel.count(INPUT, INPUT + part.length);
    for (let byte = 0; byte < CELLS; byte++) counts[byte] += cells[byte];
  }
}
