import type { Choose, Codes } from '../../contract/sampler.js';
import { grown } from '../../internal/grown.js';
import type { Random } from '../../random/random.js';
import { MOST_CHOICES } from './limits.js';

/** log(e^a + e^b) */
function logSum(a: number, b: number): number {
  const larger = Math.max(a, b);
  return larger === -Infinity ? larger : larger + Math.log1p(Math.exp(Math.min(a, b) - larger));
}

/**
 * Draws the paths through a sampler's choices without replacement. Each node on a path already taken holds the
 * logarithm of the share of its weight that is left. That share is summed afresh from the alternatives, never
 * found by subtraction, so it keeps its precision when it is 1e-1000, and is 0 only when nothing is left.
 */
export class ChoiceTrie {
  #nodes = 1;
  #logLeft = new Float64Array(64);
  #choice = new Int32Array(64);
  /** The root is node 0, which is no one's child, so 0 also stands for none. */
  #firstChild = new Int32Array(64);
  #nextSibling = new Int32Array(64);

  /** The path being drawn: its nodes, and at each the log shares of the alternative taken and of the others. */
  #depth = 0;
  #path = new Int32Array(64);
  #logTaken = new Float64Array(64);
  #logOthers = new Float64Array(64);
  #logOpen = new Float64Array(8);
  #weights = new Float64Array(8);
  readonly #unfold: (choose: Choose) => Codes;

  constructor(unfold: (choose: Choose) => Codes) {
    this.#unfold = unfold;
  }

  get exhausted(): boolean {
    return this.#logLeft[0] === -Infinity;
  }

  get full(): boolean {
    return this.#nodes >= MOST_CHOICES;
  }

  /** The word of a path not drawn before. */
  draw(random: Random): Codes {
    this.#depth = 0;
    const word = this.#unfold((logWeights) => this.#choose(logWeights, random));
    let logLeft = (this.#logLeft[this.#path[this.#depth]] = -Infinity);
    for (let step = this.#depth - 1; step >= 0; step--) {
      logLeft = logSum(this.#logOthers[step], this.#logTaken[step] + logLeft);
      this.#logLeft[this.#path[step]] = logLeft;
    }
    return word;
  }

  #choose(logWeights: ArrayLike<number>, random: Random): number {
    const count = logWeights.length;
    const logOpen = (this.#logOpen = grown(this.#logOpen, count));
    let possible = 0;
    let taken = 0;
    for (let i = 0; i < count; i++) {
      if ((logOpen[i] = logWeights[i]) === -Infinity) continue;
      possible++;
      taken = i;
    }
    if (possible === 1) return taken;

    const step = this.#depth++;
    const node = this.#path[step];
    const logTotal = this.#weigh(count);
    for (let child = this.#firstChild[node]; child; child = this.#nextSibling[child]) {
      logOpen[this.#choice[child]] += this.#logLeft[child];
    }
    if (this.#firstChild[node]) this.#weigh(count);
    taken = random.pick(this.#weights, count);
    logOpen[taken] = -Infinity;
    (this.#logOthers = grown(this.#logOthers, step + 1))[step] = this.#weigh(count) - logTotal;
    (this.#logTaken = grown(this.#logTaken, step + 1))[step] = logWeights[taken] - logTotal;
    (this.#path = grown(this.#path, step + 2))[step + 1] = this.#child(node, taken);
    return taken;
  }

  /** Sets `#weights` in proportion to the open alternatives, and returns the logarithm of their total. */
  #weigh(count: number): number {
    const logOpen = this.#logOpen;
    const weights = (this.#weights = grown(this.#weights, count));
    let largest = -Infinity;
    for (let i = 0; i < count; i++) largest = Math.max(largest, logOpen[i]);
    let total = 0;
    for (let i = 0; i < count; i++) {
      weights[i] = logOpen[i] === -Infinity ? 0 : Math.max(Math.exp(logOpen[i] - largest), Number.MIN_VALUE);
      total += weights[i];
    }
    return largest + Math.log(total);
  }

  #child(node: number, choice: number): number {
    for (let child = this.#firstChild[node]; child; child = this.#nextSibling[child]) {
      if (this.#choice[child] === choice) return child;
    }
    const child = this.#nodes++;
    this.#logLeft = grown(this.#logLeft, this.#nodes);
    this.#firstChild = grown(this.#firstChild, this.#nodes);
    (this.#choice = grown(this.#choice, this.#nodes))[child] = choice;
    (this.#nextSibling = grown(this.#nextSibling, this.#nodes))[child] = this.#firstChild[node];
    this.#firstChild[node] = child;
    return child;
  }
}
