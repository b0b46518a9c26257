import { type AliasTable, type Annotate, type Codes, createCodes, type Random } from '@genrgens/core';
import type { Chain } from '../model/chain.js';
import type { Emitter } from '../model/emitter.js';
import type { Transitions } from '../model/transitions.js';
import { ChainSampler } from './chain-sampler.js';
import { exitTable } from './exit-table.js';
import { StateRuns } from './state-runs.js';
import { CHUNK } from './walker.js';

/** One distribution that a state emits from. */
interface Urn {
  readonly level: Transitions;
  readonly firstArc: number;
  readonly exits: AliasTable;
  readonly row: number;
}

/** The most combinations of state, phase and recent symbols whose urns are remembered. */
const MOST_REMEMBERED = 2 ** 20;

/** Draws from any hidden Markov model: a chunk of the path of states, then the symbol that each of them emits. */
export class HiddenSampler {
  readonly #chain: Chain;
  readonly #emitters: readonly (Emitter | undefined)[];
  readonly #paths: ChainSampler;
  readonly #exits = new Map<Transitions, AliasTable>();
  /** The highest order of a state. The buffer starts with that many symbols of the chunk before. */
  readonly #depth: number;
  readonly #buffer: Codes;
  readonly #symbolBits: number;
  /** By state, phase and the last `#depth` symbols, packed. It is empty if those are too many. */
  readonly #remembered: (Urn | undefined)[];

  constructor(chain: Chain, emitters: readonly (Emitter | undefined)[], symbolBits: number) {
    this.#chain = chain;
    this.#emitters = emitters;
    this.#paths = new ChainSampler(chain);
    this.#depth = emitters.reduce((depth, emitter) => Math.max(depth, emitter?.order ?? 0), 0);
    this.#buffer = createCodes(2 ** symbolBits, this.#depth + chain.start.wordLength + CHUNK);
    this.#symbolBits = symbolBits;
    const combinations = emitters.length * chain.phases * 2 ** (this.#symbolBits * this.#depth);
    this.#remembered = new Array<Urn | undefined>(combinations <= MOST_REMEMBERED ? combinations : 0).fill(
      undefined,
    );
  }

  *draw(size: number, random: Random, annotate?: Annotate): Generator<Codes, void, void> {
    const depth = this.#depth;
    const runs = annotate && new StateRuns(this.#chain.symbols, annotate);
    let position = 0;
    for (const states of this.#paths.draw(size, random)) {
      this.#emit(states, position, random);
      runs?.add(states);
      position += states.length;
      yield this.#buffer.subarray(depth, depth + states.length);
      if (position < size) this.#buffer.copyWithin(0, states.length, states.length + depth);
    }
    runs?.end();
  }

  #emit(states: Codes, position: number, random: Random): void {
    const { phases } = this.#chain;
    const buffer = this.#buffer;
    const remembered = this.#remembered;
    const depth = this.#depth;
    const symbolBits = this.#symbolBits;
    const recentBits = symbolBits * depth;
    /** Where the sequence starts in the buffer, and the first symbol here whose urn can be remembered. */
    const historyStart = Math.max(0, depth - position);
    const rememberFrom = remembered.length > 0 ? historyStart : states.length;
    let phase = position % phases;
    let recent = 0;
    for (let at = historyStart; at < depth; at++) recent = (recent << symbolBits) | buffer[at];

    for (let i = 0; i < states.length; i++) {
      const urn =
        i < rememberFrom
          ? this.#findUrn(states[i], phase, historyStart, depth + i)
          : (remembered[((states[i] * phases + phase) << recentBits) | recent] ??= this.#findUrn(
              states[i],
              phase,
              historyStart,
              depth + i,
            ));
      const code = urn.level.symbol(urn.firstArc + urn.exits.draw(random, urn.row));
      buffer[depth + i] = code;
      recent = ((recent << symbolBits) | code) & ((1 << recentBits) - 1);
      if (++phase === phases) phase = 0;
    }
  }

  #findUrn(state: number, phase: number, historyStart: number, end: number): Urn {
    const { level, context } = this.#emitters[state]!.source(this.#buffer, historyStart, end, phase)!;
    let exits = this.#exits.get(level);
    if (!exits) this.#exits.set(level, (exits = exitTable(level)));
    return { level, firstArc: level.firstArc[context], exits, row: context * this.#chain.phases + phase };
  }
}
