import { type Codes, createCodes, type Random } from '@genrgens/core';
import type { EncodedRecords } from './encode-records.js';
import { EulerPath } from './euler-path.js';
import { hasOneArrangement } from './one-arrangement.js';
import { permute } from './permute.js';
import { WordGraph } from './word-graph.js';

/** Rearranges records, one at a time. A record is given by its place in the codes, and is longer than k. */
export interface Shuffler {
  hasOneArrangement(start: number, length: number): boolean;
  draw(start: number, length: number, random: Random): Iterable<Codes>;
}

const CHUNK = 2 ** 16;

/** For k = 1. */
export function letterShuffler({ symbols, codes, longest }: EncodedRecords): Shuffler {
  const buffer = createCodes(symbols.length, longest);
  return {
    hasOneArrangement: (start, length) =>
      codes.subarray(start, start + length).every((code) => code === codes[start]),
    draw(start, length, random) {
      buffer.set(codes.subarray(start, start + length));
      permute(buffer, 0, length, random);
      return [buffer.subarray(0, length)];
    },
  };
}

/** For k ≥ 2. The graph of the last record is kept for its next shuffle. */
export function wordShuffler(records: EncodedRecords, k: number): Shuffler {
  const { symbols, codes, longest } = records;
  const graph = new WordGraph(records, k);
  const path = new EulerPath(graph);
  const buffer = createCodes(symbols.length, Math.min(longest, k + CHUNK));
  let built = -1;

  function* chunks(length: number): Iterable<Codes> {
    for (let done = 0; done < length; done += buffer.length) {
      const end = Math.min(buffer.length, length - done);
      path.follow(buffer, done === 0 ? k - 1 : 0, end);
      yield buffer.subarray(0, end);
    }
  }

  return {
    hasOneArrangement(start, length) {
      built = -1;
      return hasOneArrangement(graph, k, start, length);
    },
    draw(start, length, random) {
      if (built !== start) graph.build((built = start), length);
      path.restart(random);
      for (let i = 0; i < k - 1; i++) buffer[i] = codes[start + i];
      return chunks(length);
    },
  };
}
