import { AliasTable, type Random } from '@genrgens/core';
import kernelBytes from '../generated/walk.js';
import type { Chain } from '../model/chain.js';
import { cellProbabilities, type DenseLayout, pack } from './dense-layout.js';
import { CHUNK, type Walker } from './walker.js';

interface Kernel {
  readonly memory: WebAssembly.Memory;
  setShape(stride: number, columnBits: number, contextBits: number, phases: number, uniform: boolean): void;
  walk(out: number, draws: number, context: number, phase: number, phases: number, ...seed: number[]): number;
}

// The kernel's addresses for the codes of each column and for the cells, and how far it writes past its output.
const SPELLINGS = 64;
const CELLS = 32768;
const OVERRUN = 64;
const PAGE = 2 ** 16;
/** Cells whose alias rows are built at once. */
const BATCH = 2 ** 14;

let kernelModule: WebAssembly.Module | undefined;

/**
 * Walks a chain with no dead end in WebAssembly, up to four symbols for 16 random bits.
 *
 * A cell of the alias table is 16 bits: the leading digits of its `keep` probability, above its alias column.
 * The low bits of a random number pick a column, and its high bits are compared with those digits. When they tie,
 * the remaining digits decide, so the coarse cells lose nothing.
 */
export class DenseWalker implements Walker {
  readonly buffer: Uint8Array;
  readonly #chain: Chain;
  readonly #layout: DenseLayout;
  readonly #kernel: Kernel;
  readonly #out: number;
  #random: Random | undefined;
  #context = 0;
  #phase = 0;

  constructor(chain: Chain, layout: DenseLayout) {
    this.#chain = chain;
    this.#layout = layout;
    // Each cell's probability, until `fillCells` replaces it by the remaining digits of its `keep`.
    const remainders = cellProbabilities(chain, layout);
    const keeps = (cell: number): number => Number(this.#random!.bernoulli(remainders[cell]));
    kernelModule ??= new WebAssembly.Module(kernelBytes);
    this.#kernel = new WebAssembly.Instance(kernelModule, { walk: { keeps } }).exports as unknown as Kernel;

    const { memory } = this.#kernel;
    const room = chain.start.wordLength + CHUNK;
    this.#out = CELLS + 2 * remainders.length;
    memory.grow(Math.ceil((this.#out + room + OVERRUN) / PAGE));
    this.buffer = new Uint8Array(memory.buffer, this.#out, room);
    // When all 256 columns are equally likely in every row, random bytes are the columns.
    const uniform = layout.columnBits === 8 && remainders.every((probability) => probability === 2 ** -8);
    this.#kernel.setShape(layout.stride, layout.columnBits, layout.contextBits, chain.phases, uniform);
    fillSpellings(new Uint8Array(memory.buffer, SPELLINGS), layout);
    fillCells(new Uint16Array(memory.buffer, CELLS, remainders.length), remainders, layout.columnBits);
  }

  startAfter(prefix: number): void {
    const { start, order, phases } = this.#chain;
    this.#context = pack(start.words, (prefix + 1) * start.wordLength, order, this.#layout.symbolBits);
    this.#phase = start.wordLength % phases;
  }

  walk(at: number, count: number, random: Random): number {
    const { phases } = this.#chain;
    const draws = Math.ceil(count / this.#layout.stride);
    this.#random = random;
    this.#context = this.#kernel.walk(
      this.#out + at,
      draws,
      this.#context,
      this.#phase,
      phases,
      random.int32(),
      random.int32(),
      random.int32(),
      random.int32(),
    );
    this.#phase = (this.#phase + count) % phases;
    return count;
  }
}

/** Four bytes for each column: its codes, oldest first. */
function fillSpellings(spellings: Uint8Array, { symbolBits, stride, columnBits }: DenseLayout): void {
  for (let column = 0; column < 1 << columnBits; column++) {
    for (let i = 0; i < stride; i++)
      spellings[4 * column + i] = (column >> (symbolBits * (stride - 1 - i))) & ((1 << symbolBits) - 1);
  }
}

function fillCells(cells: Uint16Array, probabilities: Float64Array, columnBits: number): void {
  const steps = 2 ** (16 - columnBits);
  for (let first = 0; first < cells.length; first += BATCH) {
    const batch = probabilities.subarray(first, first + BATCH);
    const offsets = new Int32Array((batch.length >> columnBits) + 1);
    for (let row = 0; row < offsets.length; row++) offsets[row] = row << columnBits;
    const { keep, alias } = new AliasTable(batch, offsets);
    for (let cell = 0; cell < batch.length; cell++) {
      const digits = Math.min(Math.floor(keep[cell] * steps), steps - 1);
      cells[first + cell] = (digits << columnBits) | alias[cell];
      batch[cell] = keep[cell] * steps - digits;
    }
  }
}
