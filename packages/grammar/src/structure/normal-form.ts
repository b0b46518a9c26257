import { binarise, nonTerminalPlaces } from './binarise.js';
import { dependencyOrder } from './dependency-order.js';
import { type Grammar, HUGE, isTerminal, rulesByLeft } from './grammar.js';
import { shortestWords } from './shortest-words.js';
import { trim } from './trim.js';

/**
 * A grammar with the same derivations as another, laid out for tables. A node is a non-terminal, which has the
 * number it had; or the empty word; or a pair of non-terminals, whose table is the convolution of theirs.
 *
 * A rule is three runs of terminals around one node, its body: `prefix left middle right suffix` if that is a
 * pair. Rules with the same two non-terminals share a pair. Unit rules and empty rules stay as they are.
 */
export interface NormalForm {
  readonly nodeCount: number;
  readonly start: number;
  readonly empty: number;
  /** The two halves of a pair, and −1 for any other node. */
  readonly left: Int32Array;
  readonly right: Int32Array;
  /** A node has the rules from `firstRule[node]` to `firstRule[node + 1]`. */
  readonly firstRule: Int32Array;
  readonly body: Int32Array;
  /** The number of terminals in each rule. */
  readonly length: Int32Array;
  /** In `terminals`, rule `r` has its prefix, middle and suffix between the four cuts from `cuts[3 * r]` on. */
  readonly cuts: Int32Array;
  readonly terminals: Int32Array;
  /** The sizes of each node's shortest and longest words, at most `HUGE`. With no word they are `HUGE` and −1. */
  readonly shortest: Int32Array;
  readonly longest: Int32Array;
  /** The nodes that have words, each after those that it needs at the same size. */
  readonly order: Int32Array;
}

type Layout = Omit<NormalForm, 'shortest' | 'longest' | 'order'>;

/** The useful rules of `grammar` must have no cycle. */
export function normalise(grammar: Grammar): NormalForm {
  const binary = binarise(trim(grammar));
  const layout = layOut(binary);
  const { nodeCount, empty, left, right, firstRule, body, length } = layout;

  const shortest = new Int32Array(nodeCount);
  shortest.set(shortestWords(binary).sizes.map((size) => Math.min(size, HUGE)));
  for (let pair = empty + 1; pair < nodeCount; pair++) {
    shortest[pair] = Math.min(shortest[left[pair]] + shortest[right[pair]], HUGE);
  }

  const parts = Array.from({ length: nodeCount }, (_, node) =>
    node > empty
      ? [left[node], right[node]]
      : Array.from(body.subarray(firstRule[node], firstRule[node + 1])),
  );
  // With no cycle, every recursion lengthens the word: a node that reaches one has no longest word.
  const longest = new Int32Array(nodeCount).fill(HUGE);
  for (const node of dependencyOrder(parts)) {
    let size = node === empty ? 0 : node > empty ? longest[left[node]] + longest[right[node]] : -1;
    for (let rule = firstRule[node]; rule < firstRule[node + 1]; rule++) {
      size = Math.max(size, length[rule] + longest[body[rule]]);
    }
    longest[node] = Math.min(size, HUGE);
  }

  const sameSizeParts = parts.map((all, node) =>
    all.filter((_, i) => (node > empty ? shortest[all[1 - i]] : length[firstRule[node] + i]) === 0),
  );
  const order = Int32Array.from(dependencyOrder(sameSizeParts).filter((node) => longest[node] >= 0));
  return { ...layout, shortest, longest, order };
}

function layOut(binary: Grammar): Layout {
  const empty = binary.nonTerminalCount;
  const left = new Array<number>(empty + 1).fill(-1);
  const right = [...left];
  const pairs = new Map<number, number>();
  const pairOf = (first: number, second: number): number => {
    const key = first * empty + second;
    if (!pairs.has(key)) {
      pairs.set(key, left.length);
      left.push(first);
      right.push(second);
    }
    return pairs.get(key)!;
  };

  const firstRule: number[] = [];
  const body: number[] = [];
  const length: number[] = [];
  const cuts = [0];
  const terminals: number[] = [];
  for (const rules of rulesByLeft(binary)) {
    firstRule.push(body.length);
    for (const { right: symbols } of rules) {
      const places = nonTerminalPlaces(symbols);
      const [first = symbols.length, second] = places;
      const paired = places.length === 2;
      if (paired) body.push(pairOf(~symbols[first], ~symbols[second]));
      else body.push(places.length === 1 ? ~symbols[first] : empty);
      const from = terminals.length;
      for (const symbol of symbols) if (isTerminal(symbol)) terminals.push(symbol);
      length.push(terminals.length - from);
      cuts.push(from + first, from + (paired ? second - 1 : first), terminals.length);
    }
  }
  while (firstRule.length <= left.length) firstRule.push(body.length);
  return {
    nodeCount: left.length,
    start: binary.start,
    empty,
    left: Int32Array.from(left),
    right: Int32Array.from(right),
    firstRule: Int32Array.from(firstRule),
    body: Int32Array.from(body),
    length: Int32Array.from(length),
    cuts: Int32Array.from(cuts),
    terminals: Int32Array.from(terminals),
  };
}

/** The terminals of a rule. */
export function terminalsOf({ cuts, terminals }: NormalForm, rule: number): Int32Array {
  return terminals.subarray(cuts[3 * rule], cuts[3 * rule + 3]);
}

/** Whether `size` lies between the sizes of a node's shortest and longest words. */
export function inRange(form: NormalForm, node: number, size: number): boolean {
  return size >= form.shortest[node] && size <= form.longest[node];
}

/** Whether the grammar's shortest or longest word tells that it has none of this size. */
export function isOutOfRange(form: NormalForm, size: number): boolean {
  return !inRange(form, form.start, Math.min(size, HUGE));
}

/** The least size that the left half of a pair can have. */
export function firstSplit(
  { left, right, shortest, longest }: NormalForm,
  pair: number,
  size: number,
): number {
  return Math.max(shortest[left[pair]], size - longest[right[pair]]);
}

/**
 * The number of alternatives of a node at a size in its range: the rules of a non-terminal, or the sizes of a
 * pair's left half from `firstSplit` on. Some of them may lead to no word.
 */
export function countAlternatives(form: NormalForm, node: number, size: number): number {
  const { left, right, shortest, longest, firstRule } = form;
  if (node <= form.empty) return firstRule[node + 1] - firstRule[node];
  return Math.min(longest[left[node]], size - shortest[right[node]]) - firstSplit(form, node, size) + 1;
}
