import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { MODELS } from './models.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const GENRGENS = `${ROOT}apps/cli/dist/genrgens.js`;

const GENOME = '/usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz';
const ESL_SHUFFLE = '/usr/share/doc/hmmer/examples/easel/miniapps/esl-shuffle.gz';
const TRNA = '/usr/share/doc/infernal/examples/testsuite/tRNA.c.cm';

export function requirePeers(): void {
  const commands = ['compseq', 'cmemit'].every((command) => !spawnSync(command, ['-h']).error);
  if (commands && [GENOME, ESL_SHUFFLE, TRNA, '/usr/bin/time'].every((file) => existsSync(file))) return;
  throw new Error(
    'The benchmark needs its peers: apt-get install hmmer-examples emboss infernal bowtie-examples time',
  );
}

function genrgens(args: string): void {
  execFileSync(process.execPath, [GENRGENS, ...args.split(' ')], { stdio: ['ignore', 'ignore', 'pipe'] });
}

/** Makes, in the current folder, the input that a word of a command names. Other words are left alone. */
export function provide(word: string): void {
  if (existsSync(word)) return;
  const copies = /^ecoli-x(\d+)\.fa$/.exec(word)?.[1];
  const peaks = /^peaks-x(\d+)\.fa$/.exec(word)?.[1];
  const order = /^ecoli-order(\d+)\.ggd$/.exec(word)?.[1];
  if (word in MODELS) {
    for (const [name, text] of Object.entries(MODELS)) writeFileSync(name, text);
  } else if (copies) {
    const genome = gunzipSync(readFileSync(GENOME));
    for (let copy = 0; copy < Number(copies); copy++) appendFileSync(word, genome);
  } else if (peaks) {
    provide('ecoli-order1.ggd');
    genrgens(`ecoli-order1.ggd -size 200 -nb ${peaks}e5 --seed 1 --output ${word}`);
  } else if (order) {
    // At order 10 the genome lacks over a third of the words, and the row is about a full table.
    genrgens(`buildmarkov -o ${order} ${order === '10' ? '--pseudocount 1 ' : ''}${GENOME} -d ${word}`);
  } else if (word === 'protein.ggd') {
    provide('./esl-shuffle');
    execFileSync('./esl-shuffle', '-G --amino --seed 1 -L 1000000 -o protein.fa'.split(' '));
    genrgens(`buildmarkov -o 1 protein.fa -d ${word}`);
  } else if (word === './esl-shuffle')
    writeFileSync(word, gunzipSync(readFileSync(ESL_SHUFFLE)), { mode: 0o755 });
  else if (word === 'tRNA.c.cm') copyFileSync(TRNA, word);
  else if (word === 'cpg-islands.ggd') copyFileSync(`${ROOT}examples/markov/${word}`, word);
}
