import { AliasTable, type Random } from '@genrgens/core';
import { countAlternatives, inRange, type NormalForm } from '../structure/normal-form.js';
import type { WeightTable } from '../tables/weight-table.js';
import { boustrophedon, type Chooser } from './deriver.js';

// Seeded output depends on the next three numbers.
const MOST_ALIAS_SIZES = 2048;
const MOST_ALIAS_CELLS = 2 ** 20;
/** Of 2^53 tickets, this many are dealt by share. The rest is room for rounding every share up. */
const TICKETS = 2 ** 53 - 2 ** 33;

/** Chooses in floating point: from an alias table at small sizes, and by a search at the others. */
export class FloatChooser implements Chooser<Random> {
  readonly #table: WeightTable;
  /** One for each small size, with a row for each node, built when it is first needed. */
  readonly #aliasTables: (AliasTable | undefined)[];

  constructor(table: WeightTable) {
    this.#table = table;
    this.#aliasTables = new Array(countSmallSizes(table.form)).fill(undefined);
  }

  choose(node: number, size: number, random: Random): number {
    const aliasTables = this.#aliasTables;
    if (size >= aliasTables.length) return this.#search(node, size, random);
    return (aliasTables[size] ??= this.#aliasTable(size)).draw(random, node);
  }

  /**
   * Each alternative holds a whole number of tickets, of which the last wins only as often as the fraction that it
   * stands for. A ticket that loses is drawn again, one time in a million. So the search adds no rounding error,
   * and the smallest share keeps its chance.
   */
  #search(node: number, size: number, random: Random): number {
    const table = this.#table;
    const count = countAlternatives(table.form, node, size);
    for (;;) {
      let ticket = random.real() * 2 ** 53;
      for (let turn = 0; turn < count && ticket >= 0; turn++) {
        const alternative = boustrophedon(turn, count);
        const held = table.share(node, size, alternative) * TICKETS;
        if (ticket < held && (held - ticket >= 1 || random.bernoulli(held - ticket))) return alternative;
        ticket -= Math.ceil(held);
      }
    }
  }

  #aliasTable(size: number): AliasTable {
    const table = this.#table;
    const shares: number[] = [];
    const offsets = [0];
    for (let node = 0; node < table.form.nodeCount; node++) {
      const count = table.has(node, size) ? countAlternatives(table.form, node, size) : 0;
      for (let alternative = 0; alternative < count; alternative++) {
        shares.push(table.share(node, size, alternative));
      }
      offsets.push(shares.length);
    }
    return new AliasTable(shares, offsets);
  }
}

/** How many sizes get an alias table. It depends on the rules alone, so a word depends on no other request. */
function countSmallSizes(form: NormalForm): number {
  let cells = 0;
  for (let size = 0; size < MOST_ALIAS_SIZES; size++) {
    for (let node = 0; node < form.nodeCount; node++) {
      cells += inRange(form, node, size) ? countAlternatives(form, node, size) : 1;
    }
    if (cells > MOST_ALIAS_CELLS) return size;
  }
  return MOST_ALIAS_SIZES;
}
