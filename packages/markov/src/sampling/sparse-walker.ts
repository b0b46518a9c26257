import { type AliasTable, type Codes, createCodes, type Random } from '@genrgens/core';
import type { Chain } from '../model/chain.js';
import { exitTable } from './exit-table.js';
import { CHUNK, type Walker } from './walker.js';

/** Walks any chain a symbol at a time, in memory proportional to its entries. */
export class SparseWalker implements Walker {
  readonly buffer: Codes;
  readonly #chain: Chain;
  readonly #exits: AliasTable;
  #context = 0;
  #phase = 0;

  constructor(chain: Chain) {
    this.buffer = createCodes(chain.symbols.length, chain.start.wordLength + CHUNK);
    this.#chain = chain;
    this.#exits = exitTable(chain);
  }

  startAfter(prefix: number): void {
    const { start, startContext, phases } = this.#chain;
    this.#context = startContext[prefix];
    this.#phase = start.wordLength % phases;
  }

  walk(at: number, count: number, random: Random): number {
    const chain = this.#chain;
    const { phases, firstArc, arcTarget } = chain;
    const { buffer } = this;
    const exits = this.#exits;
    const mayEnd = chain.deadEnd !== undefined;
    let context = this.#context;
    let phase = this.#phase;
    let drawn = 0;
    for (; drawn < count; drawn++) {
      if (mayEnd && (context < 0 || !chain.reaches(context, phase))) break;
      const arc = firstArc[context] + exits.draw(random, context * phases + phase);
      buffer[at + drawn] = chain.symbol(arc);
      context = arcTarget[arc];
      if (++phase === phases) phase = 0;
    }
    this.#context = context;
    this.#phase = phase;
    return drawn;
  }
}
