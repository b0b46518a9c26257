import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate, Registry } from '@genrgens/core';
import { assertFollows, contractTests } from '@genrgens/core/testing';
import jasparPlugin from 'genrgens-plugin-jaspar';

const ROWS = 'A [3 0]\nC [1 0]\nG [0 1]\nT [0 2]\n';
const text = `TYPE = JASPAR\nMATRIX =\n${ROWS}`;
const registry = new Registry([jasparPlugin]);

for (const { name, run } of contractTests(jasparPlugin, { text, size: 2, otherSize: 2 })) test(name, run);

const forward = { AG: 3, AT: 6, CG: 1, CT: 2 };
const reverse = { CT: 3, AT: 6, CG: 1, AG: 2 };
const either = { AG: 5, AT: 12, CG: 2, CT: 5 };
for (const [strand, law] of Object.entries({ forward, reverse, either })) {
  test(`sites follow the matrix, with the strand ${strand}`, () => {
    assertFollows(generate(text, { registry, size: 2, count: 10_000, seed: 1, options: { strand } }), law);
  });
}

test('a file in the layout of JASPAR needs no clauses', () => {
  const request = { registry, size: 2, count: 20, seed: 1 };
  assert.deepEqual(generate(`>EX1 a "title" = text\n${ROWS}`, request), generate(text, request));
});

test('mistakes have a place and a cause', () => {
  const run = (rows = ROWS, size = 2) => generate(`>EX1\n${rows}`, { registry, size, name: 'm' });
  assert.throws(() => run(ROWS.replace('0 1', '1')), /m:4:1: the row of G has 1 counts/);
  assert.throws(() => run(ROWS.replace('2', '2,5')), /m:5:6:.*Write 2\.5/s);
  assert.throws(() => run(ROWS.replace(/[31] 0/g, '0 0')), /position 1 has only zeros/);
  assert.throws(() => run(`${ROWS}>EX2\n${ROWS}`), /m:7:1:.*one matrix/s);
  assert.throws(() => run(ROWS, 3), /no word of size 3/);
});
