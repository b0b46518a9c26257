import type { Codes } from '@genrgens/core';
import { type CountTable, dropOldest } from './count-table.js';
import { Transitions } from './transitions.js';

/** What one hidden state emits. */
export class Emitter {
  /** `levels[d]` is the state's table summed down to contexts of `d` symbols. */
  readonly levels: readonly Transitions[];
  readonly order: number;

  constructor(table: CountTable, symbolCount: number) {
    const levels = [new Transitions(table)];
    while (levels[0].order > 0) levels.unshift(new Transitions(dropOldest(levels[0].table, symbolCount)));
    this.levels = levels;
    this.order = levels.length - 1;
  }

  /**
   * Where the next symbol is drawn from, after the codes of `history` from `start` to `end`: the longest context
   * that has an exit in this phase. There is none only if the state's counts are all 0 in the phase.
   */
  source(
    history: Codes,
    start: number,
    end: number,
    phase: number,
  ): { level: Transitions; context: number } | undefined {
    for (let depth = Math.min(this.order, end - start); depth >= 0; depth--) {
      const level = this.levels[depth];
      const context = level.find(history, end);
      if (level.total(context, phase) > 0) return { level, context };
    }
    return undefined;
  }
}
