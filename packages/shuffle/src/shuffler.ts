import { type Codes, createCodes, type Random } from '@genrgens/core';
import { Deck } from './deck.js';
import { EulerPath } from './euler-path.js';
import { hasOneArrangement } from './one-arrangement.js';
import type { RecordCoder } from './record-coder.js';
import { WordGraph } from './word-graph.js';

/** Rearranges records of more than k letters, one at a time. */
export interface Shuffler {
  hasOneArrangement(record: number): boolean;
  draw(record: number, random: Random): Iterable<Codes>;
}

const CHUNK = 2 ** 16;

/** For k = 1. */
export function letterShuffler(coder: RecordCoder): Shuffler {
  const deck = new Deck(coder.symbols.length, coder.longest);
  return {
    hasOneArrangement: (record) => coder.encode(record).every((code, _, codes) => code === codes[0]),
    draw(record, random) {
      const codes = coder.encode(record);
      deck.items.set(codes);
      deck.seed(random);
      deck.permute(0, codes.length);
      return [deck.items.subarray(0, codes.length)];
    },
  };
}

/** For k ≥ 2. The graph of the last record is kept for its next shuffle. */
export function wordShuffler(coder: RecordCoder, k: number): Shuffler {
  const graph = new WordGraph(coder, k);
  const path = new EulerPath(graph);
  const buffer = createCodes(coder.symbols.length, Math.min(coder.longest, k + CHUNK));
  const prefix = buffer.slice(0, k - 1);
  let built = -1;

  function* chunks(length: number): Iterable<Codes> {
    buffer.set(prefix);
    for (let done = 0; done < length; done += buffer.length) {
      const end = Math.min(buffer.length, length - done);
      path.follow(buffer, done === 0 ? k - 1 : 0, end);
      yield buffer.subarray(0, end);
    }
  }

  return {
    hasOneArrangement(record) {
      built = -1;
      return hasOneArrangement(graph, k, coder.encode(record));
    },
    draw(record, random) {
      if (built !== record) {
        const codes = coder.encode((built = record));
        for (let at = 0; at < k - 1; at++) prefix[at] = codes[at];
        graph.build(codes);
      }
      path.restart(random);
      return chunks(coder.lengths[record]);
    },
  };
}
