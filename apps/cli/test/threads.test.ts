import { createHash } from 'node:crypto';
import { Random } from '@genrgens/core';
import { expect, test } from 'vitest';
import { FRAME, LARGEST_FRAME, Ring } from '../src/threads/ring.js';
import { example, scratch } from './scratch.js';

const digest = (text) => createHash('sha256').update(text).digest('hex');

/**
 * A plugin whose main thread dawdles until a worker has drawn, so that workers take part however slowly they
 * start. A worker then does what `inWorker` says.
 */
const plugin = (inWorker) => `
  import { existsSync, writeFileSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  const sampler = ({ warn }) => ({
    prepare() {},
    draw(size, random, annotate) {
      if (!isMainThread) { if (!existsSync('joined')) writeFileSync('joined', ''); ${inWorker} }
      else if (!existsSync('joined')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
      warn({ message: 'a warning from drawing' });
      annotate?.(0, random.below(size), 'part');
      return [new Uint8Array(size).map(() => random.below(2))];
    },
  });
  export default {
    types: ['COIN'], clauses: [],
    createModel: () => ({ symbols: ['h', 't'], spacing: 'LETTERS', annotates: true, sampler }),
  };`;
const COIN = 'coin.ggd --plugin ./coin.mjs --seed 1 -s T --annotate parts.bed --output out.fa';

test.each([
  ['-size 50 -nb 30000', 3],
  ['-size 3e6 -nb 5', 2],
])('workers that take part in %s change no byte of any output', (job, threads) => {
  const { run, read, list } = scratch({ 'coin.ggd': 'TYPE = COIN', 'coin.mjs': plugin('') });
  const result = (count) => {
    const { status, stderr } = run(`${COIN} ${job} --threads ${count}`);
    expect([status, stderr.match(/a warning/g).length, list().includes('joined')]).toEqual([0, 1, true]);
    return [read('out.fa'), read('parts.bed'), stderr.replace(/.*a warning.*\n/, '')].map(digest);
  };
  expect(result(threads)).toEqual(result(1));
});

test.each([
  ['throw new Error("broken plugin");', /broken plugin/],
  ['process.exit(0);', /worker thread stopped/],
])('a worker that runs %s fails the run', (inWorker, message) => {
  const { run, list } = scratch({ 'coin.ggd': 'TYPE = COIN', 'coin.mjs': plugin(inWorker) });
  expect(run(`${COIN} -size 5 -nb 3000 --threads 2`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
  expect(list()).toEqual(['coin.ggd', 'coin.mjs', 'joined']);
});

test.each([
  ['markov/coding.ggd', '-size 9999 -nb 5003'],
  ['grammar/cloverleaf.ggd', '-size 76 -nb 100003'],
  ['master/gene.ggd', '-size 7 -nb 2'],
])('threads and shards of %s give the bytes of one thread', (file, job) => {
  const { output } = scratch();
  const bytes = (more) => output([example(file), ...`${job} --seed 1 --format fasta ${more}`.split(' ')]);
  const whole = digest(bytes('--threads 1'));
  expect(digest(bytes('--threads 3'))).toBe(whole);
  expect(digest([1, 2, 3].map((shard) => bytes(`--shard ${shard}/3`)).join(''))).toBe(whole);
});

test('a ring hands over its frames in order, and refuses one when it is full', () => {
  const random = new Random(1);
  const writer = Ring.ofCapacity(0);
  const reader = new Ring(writer.buffer);
  const waiting = [];
  let refusals = 0;
  for (let block = 0; block < 500; block++) {
    const bytes = Buffer.alloc(random.below(2) ? random.below(40) : LARGEST_FRAME - random.below(40), block);
    while (!writer.offer({ kind: FRAME.sequences, block, position: 0.5, bytes })) {
      const [frame, sent] = [reader.peek(), waiting.shift()];
      expect([frame.block, sent.bytes.equals(frame.bytes)]).toEqual([sent.block, true]);
      reader.drop();
      refusals++;
    }
    waiting.push({ block, bytes });
  }
  expect(refusals).toBeGreaterThan(400);
});
