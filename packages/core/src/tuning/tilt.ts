import type { Weighting } from '../contract/model.js';
import type { Target } from './read-target.js';
import { dot, type Vector } from './vectors.js';

/** The range of numbers that a description file can hold. */
const LEAST_WEIGHT = 1e-307;
const GREATEST_WEIGHT = 1e308;

/** The model at one value of θ. */
export interface Point {
  readonly theta: Vector;
  readonly value: number;
  /** Frequencies less targets: the gradient of `value`. */
  readonly excess: Vector;
}

/**
 * The weights w(s) · exp(Σ θᵢ over the targets i that hold s). With Z their total over the words of size n, the
 * function log Z / n − θ · targets is convex, and is least where every target is met. Of all the laws that meet
 * them, that one is the nearest, in relative entropy, to the law of the weights w.
 */
export class Tilt {
  readonly dimension: number;
  readonly #weighting: Weighting;
  readonly #size: number;
  readonly #base: Vector;
  readonly #wanted: Vector;
  /** For each target, 1 at the codes that it holds and 0 at the others. */
  readonly #holds: readonly Vector[];

  constructor(weighting: Weighting, size: number, base: Vector, targets: readonly Target[]) {
    this.dimension = targets.length;
    this.#weighting = weighting;
    this.#size = size;
    this.#base = base;
    this.#wanted = targets.map(({ frequency }) => frequency);
    this.#holds = targets.map(({ codes }) => base.map((_, code) => Number(codes.has(code))));
  }

  weights(theta: Vector): number[] {
    return this.#scores(theta).map((score, code) =>
      score === 0 ? this.#base[code] : Math.exp(Math.log(this.#base[code]) + score),
    );
  }

  /** Whether a file can hold the weights at θ. */
  allows(theta: Vector): boolean {
    return this.weights(theta).every(
      (weight, code) => this.#base[code] === 0 || (weight >= LEAST_WEIGHT && weight <= GREATEST_WEIGHT),
    );
  }

  at(theta: Vector): Point {
    const { logTotal, meanCounts } = this.#weighting.moments(this.#size, this.weights(theta));
    return {
      theta,
      value: logTotal / this.#size - dot(theta, this.#wanted),
      excess: this.#holds.map((holds, i) => dot(holds, meanCounts) / this.#size - this.#wanted[i]),
    };
  }

  /** The largest value of `direction` · frequencies in any one word. No mean can be larger. */
  furthest(direction: Vector): number {
    return this.#weighting.bestScore(this.#size, this.#scores(direction)) / this.#size;
  }

  /** Whether the targets lie further in `direction` than any word does, which proves them out of reach. */
  separates(direction: Vector): boolean {
    return dot(direction, this.#wanted) > this.furthest(direction);
  }

  #scores(theta: Vector): number[] {
    return this.#base.map((weight, code) =>
      weight === 0 ? -Infinity : theta.reduce((sum, value, i) => sum + value * this.#holds[i][code], 0),
    );
  }
}
