import type { Random } from '@genrgens/core';
import { ONE, plus, proportions, times, type Wide, ZERO } from '../wide.js';

type Vector = readonly Wide[];

function dot(a: Vector, b: (index: number) => Wide): Wide {
  return a.reduce(
    (sum, value, index) => (value.mantissa > 0 ? plus(sum, times(value, b(index))) : sum),
    ZERO,
  );
}

/**
 * The ways to share N turns among loops, where n₁, n₂… turns weigh Λ₁^n₁ · Λ₂^n₂ ···. They are the paths of N steps
 * in the matrix T, with T[i][j] = Λⱼ for j ≥ i, so squaring T sums and draws them in time logarithmic in N.
 */
export class Turns {
  /** T, T², T⁴… */
  readonly #powers: Vector[][];

  constructor(growths: Vector) {
    this.#powers = [growths.map((_, from) => growths.map((growth, to) => (to >= from ? growth : ZERO)))];
  }

  /** The total weight of each number of turns in `counts`, which must not decrease. */
  totals(counts: readonly number[]): Wide[] {
    let ahead: Vector = this.#powers[0].map(() => ONE);
    return counts.map((count, index) => {
      for (const level of bitsOf(count - (index > 0 ? counts[index - 1] : 0)))
        ahead = this.#apply(level, ahead);
      return ahead[0];
    });
  }

  /** The number of turns of each loop. */
  draw(count: number, random: Random): number[] {
    if (this.#powers[0].length === 1) return [count];
    const turns = this.#powers[0].map(() => 0);
    const through = (level: number, from: number, after: (loop: number) => Wide): number =>
      random.pick(proportions(this.#power(level)[from].map((weight, loop) => times(weight, after(loop)))));
    const bisect = (level: number, from: number, to: number): void => {
      if (level === 0 || from === to) {
        turns[to] += 2 ** level;
        return;
      }
      const middle = through(level - 1, from, (loop) => this.#power(level - 1)[loop][to]);
      bisect(level - 1, from, middle);
      bisect(level - 1, middle, to);
    };

    const levels = bitsOf(count);
    const ahead: Vector[] = [turns.map(() => ONE)];
    for (const level of levels.slice(0, -1)) ahead.push(this.#apply(level, ahead[ahead.length - 1]));
    for (let index = levels.length - 1, from = 0; index >= 0; index--) {
      const to = through(levels[index], from, (loop) => ahead[index][loop]);
      bisect(levels[index], from, to);
      from = to;
    }
    return turns;
  }

  #apply(level: number, vector: Vector): Vector {
    return this.#power(level).map((row) => dot(row, (loop) => vector[loop]));
  }

  #power(level: number): Vector[] {
    const powers = this.#powers;
    while (powers.length <= level) {
      const last = powers[powers.length - 1];
      powers.push(last.map((row) => row.map((_, to) => dot(row, (middle) => last[middle][to]))));
    }
    return powers[level];
  }
}

/** The places of the ones in a whole number's binary digits. */
function bitsOf(count: number): number[] {
  const levels: number[] = [];
  for (let level = 0; count > 0; level++, count = Math.floor(count / 2)) if (count % 2) levels.push(level);
  return levels;
}
