import { type Codes, createCodes } from '@genrgens/core';
import type { CountTable } from './count-table.js';
import { Transitions } from './transitions.js';

/** A place where a sequence cannot go on. */
export interface DeadEnd {
  /** The length of the shortest sequence that meets it. */
  readonly position: number;
  /** The last `order` symbols. */
  readonly context: Codes;
}

/** What the walks of a chain can reach. */
interface Reach {
  /** 1 at `context * phases + phase` when a symbol can be due there. */
  readonly states: Uint8Array;
  readonly deadEnd: DeadEnd | undefined;
}

/** A Markov chain with phases: a prefix drawn from `start`, then one arc after another. */
export class Chain extends Transitions {
  readonly symbols: readonly string[];
  readonly phases: number;
  /** The prefixes, with one count each. They have at least `order` symbols. */
  readonly start: CountTable;
  /** The context after each prefix, or −1 if it has no entry. */
  readonly startContext: Int32Array;
  /** The context after each arc, or −1 if it has no entry. */
  readonly arcTarget: Int32Array;
  #reach: Reach | undefined;

  constructor(symbols: readonly string[], table: CountTable, start?: CountTable) {
    super(table);
    this.symbols = symbols;
    this.phases = table.phases;
    this.start = start ?? this.#defaultStart();
    this.startContext = this.#contextsAfter(this.start);
    this.arcTarget = this.#contextsAfter(table);
  }

  /** The dead end that the shortest sequence meets, if any can be reached. */
  get deadEnd(): DeadEnd | undefined {
    return (this.#reach ??= this.#explore()).deadEnd;
  }

  /** Whether a symbol can be due in this context and phase. */
  reaches(context: number, phase: number): boolean {
    return (this.#reach ??= this.#explore()).states[context * this.phases + phase] === 1;
  }

  /** Each context weighs the sum of its counts, in the phase of the symbol that follows it. */
  #defaultStart(): CountTable {
    const { order, contextCount, table } = this;
    const words = createCodes(this.symbols.length, contextCount * order);
    const counts = new Float64Array(contextCount);
    let size = 0;
    for (let context = 0; context < contextCount; context++) {
      counts[size] = order === 0 ? 1 : this.total(context, order % this.phases);
      if (counts[size] === 0) continue;
      const from = this.firstArc[context] * table.wordLength;
      for (let i = 0; i < order; i++) words[size * order + i] = table.words[from + i];
      size++;
    }
    return { size, wordLength: order, phases: 1, words, counts: counts.subarray(0, size), sorted: true };
  }

  #contextsAfter({ size, wordLength, words }: CountTable): Int32Array {
    const contexts = new Int32Array(size);
    for (let entry = 0, last = 0; entry < size; entry++) {
      contexts[entry] = this.find(words, (entry + 1) * wordLength, last + 1);
      if (contexts[entry] >= 0) last = contexts[entry];
    }
    return contexts;
  }

  /** Breadth first, so the first dead end found is the earliest. */
  #explore(): Reach {
    const { order, phases, start, table, firstArc, arcTarget } = this;
    const states = new Uint8Array(this.contextCount * phases);
    const queue = new Int32Array(states.length);
    let queued = 0;
    let deadEnd: DeadEnd | undefined;
    let position = start.wordLength;
    let phase = position % phases;
    const arrive = (context: number, from: CountTable, entry: number): void => {
      if (context >= 0 && states[context * phases + phase]) return;
      if (this.total(context, phase) > 0) {
        states[context * phases + phase] = 1;
        queue[queued++] = context;
      } else {
        const end = (entry + 1) * from.wordLength;
        deadEnd ??= { position, context: from.words.subarray(end - order, end) };
      }
    };

    for (let prefix = 0; prefix < start.size; prefix++) arrive(this.startContext[prefix], start, prefix);
    for (let next = 0; next < queued;) {
      const leaving = phase;
      phase = ++position % phases;
      for (const levelEnd = queued; next < levelEnd; next++) {
        for (let arc = firstArc[queue[next]]; arc < firstArc[queue[next] + 1]; arc++) {
          if (this.count(arc, leaving) > 0) arrive(arcTarget[arc], table, arc);
        }
      }
    }
    return { states, deadEnd };
  }
}
