import { emptyLists } from '../structure/grammar.js';
import { countAlternatives, firstSplit, inRange, type NormalForm } from '../structure/normal-form.js';

/**
 * Lists the word of every derivation of every non-terminal, size by size up to `largestSize`. It stops at the
 * first size where some non-terminals have a word twice, and returns one such word for each.
 */
export function listWords(form: NormalForm, largestSize: number): Map<number, number[]> {
  const { firstRule, body, length, cuts, terminals, left, right, empty, shortest } = form;
  /** A word is its codes, each followed by a comma. */
  const rows = emptyLists<readonly string[]>(form.nodeCount);
  rows[empty].push(['']);
  const wordsOf = (node: number, size: number): readonly string[] => rows[node][size - shortest[node]] ?? [];
  const spell = (run: number): string =>
    terminals.subarray(cuts[run], cuts[run + 1]).reduce((text, code) => `${text}${code},`, '');

  function* wordsOfRule(rule: number, size: number): Generator<string> {
    const node = body[rule];
    const rest = size - length[rule];
    if (!inRange(form, node, rest)) return;
    const [prefix, middle, suffix] = [0, 1, 2].map((part) => spell(3 * rule + part));
    if (node <= empty) {
      for (const inner of wordsOf(node, rest)) yield prefix + inner + suffix;
      return;
    }
    const from = firstSplit(form, node, rest);
    for (let split = from, end = from + countAlternatives(form, node, rest); split < end; split++) {
      for (const first of wordsOf(left[node], split)) {
        for (const second of wordsOf(right[node], rest - split))
          yield prefix + first + middle + second + suffix;
      }
    }
  }

  const repeats = new Map<number, number[]>();
  for (let size = 0; size <= largestSize && repeats.size === 0; size++) {
    for (const node of form.order) {
      if (node >= empty || !inRange(form, node, size)) continue;
      const words = new Set<string>();
      for (let rule = firstRule[node]; rule < firstRule[node + 1]; rule++) {
        for (const word of wordsOfRule(rule, size)) {
          if (words.has(word) && !repeats.has(node))
            repeats.set(node, word.split(',').slice(0, -1).map(Number));
          words.add(word);
        }
      }
      rows[node].push([...words]);
    }
  }
  return repeats;
}
