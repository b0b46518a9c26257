/** One line of the benchmark. Commands are split at blanks. */
export interface Row {
  readonly name: string;
  readonly work: string;
  /** Our command, for `times` the work. */
  readonly ours: (times: number) => string;
  readonly peer?: { readonly name: string; readonly command: string };
  /** The least ratio of the peer's time to ours that we aim at. */
  readonly floor?: number;
  /** Growth is measured up to ten times the work, or from a tenth of it where that would take too long. */
  readonly growth?: 'up' | 'down';
}

const ECOLI = 4_938_920;

const draw = (file: string, size: number, count: number, threads = 1): string =>
  `genrgens ${file} -size ${size} -nb ${count} --seed 1 --format fasta --threads ${threads}`;
const eslRandom = (size: number, count: number, alphabet = 'dna'): Row['peer'] => ({
  name: `esl-shuffle -G --${alphabet}`,
  command: `./esl-shuffle -G --${alphabet} -L ${size} -N ${count}`,
});

function fromEcoli(order: number, floor: number): Row {
  return {
    name: `order${order}`,
    work: `Order ${order} from E. coli, 100 × 4.9 Mb`,
    ours: (times) => draw(`ecoli-order${order}.ggd`, ECOLI * times, 100),
    peer: { name: 'esl-shuffle -1', command: './esl-shuffle -1 -N 100 ecoli-x1.fa' },
    floor,
    growth: 'up',
  };
}

export const ROWS: readonly Row[] = [
  {
    name: 'order0',
    work: 'Uniform bases, 500 × 1 Mb',
    ours: (times) => draw('uniform.ggd', 1e6 * times, 500),
    peer: eslRandom(1e6, 500),
    floor: 15,
    growth: 'up',
  },
  {
    name: 'skewed',
    work: 'Order 0 from E. coli, 500 × 1 Mb',
    ours: (times) => draw('ecoli-order0.ggd', 1e6 * times, 500),
    peer: eslRandom(1e6, 500),
    floor: 15,
    growth: 'up',
  },
  {
    name: 'reads',
    work: 'Uniform bases, 3,000,000 × 100',
    ours: (times) => draw('uniform.ggd', 100, 3e6 * times),
    peer: eslRandom(100, 3e6),
    floor: 5,
    growth: 'up',
  },
  fromEcoli(1, 15),
  fromEcoli(5, 8),
  fromEcoli(8, 3),
  {
    name: 'train',
    work: 'Train order 5 on 100 Mb',
    ours: (times) => `genrgens buildmarkov -o 5 ecoli-x${20 * times}.fa`,
    peer: {
      name: 'compseq -word 6',
      command: 'compseq -auto -word 6 -sequence ecoli-x20.fa -outfile /dev/null',
    },
    floor: 5,
    growth: 'up',
  },
  {
    name: 'trna',
    work: 'tRNA grammar, 1,000,000 × 76',
    ours: (times) => draw('trna.ggd', 76, 1e6 * times),
    peer: { name: 'cmemit', command: 'cmemit -N 1000000 tRNA.c.cm' },
    floor: 1.2,
    growth: 'up',
  },
  {
    name: 'orf',
    work: 'ORF expression, 300,000 × 999',
    ours: (times) => draw('orf.ggd', 999 * times, 3e5),
    peer: eslRandom(999, 3e5),
    floor: 2,
    growth: 'up',
  },
  {
    name: 'shuffle',
    work: 'Dinucleotide shuffle, 50 × E. coli',
    ours: (times) => `genrgens shuffle -k 2 -nb 50 --seed 1 --threads 1 ecoli-x${times}.fa`,
    peer: { name: 'esl-shuffle -d', command: './esl-shuffle -d -N 50 ecoli-x1.fa' },
    floor: 1,
    growth: 'up',
  },
  {
    name: 'peaks',
    work: 'Dinucleotide shuffle, 100,000 × 200',
    ours: (times) => `genrgens shuffle -k 2 --seed 1 --threads 1 peaks-x${times}.fa`,
    peer: { name: 'esl-shuffle -d', command: './esl-shuffle -d peaks-x1.fa' },
    growth: 'up',
  },
  {
    name: 'hmm',
    work: 'HMM of CpG islands, 100 × 1 Mb',
    ours: (times) => draw('cpg-islands.ggd', 1e6 * times, 100),
    peer: eslRandom(1e6, 100),
    growth: 'up',
  },
  {
    name: 'protein',
    work: 'Protein, order 1, 500,000 × 400',
    ours: (times) => draw('protein.ggd', 400 * times, 5e5),
    peer: eslRandom(400, 5e5, 'amino'),
    growth: 'up',
  },
  {
    name: 'human',
    work: 'Uniform bases, 24 × 125 Mb',
    ours: (times) => draw('uniform.ggd', 125e6, 24 * times),
    peer: eslRandom(125e6, 24),
    floor: 100,
    growth: 'up',
  },
  {
    name: 'threads',
    work: 'tRNA grammar, two threads',
    ours: (times) => draw('trna.ggd', 76, 1e6 * times, 2),
    peer: { name: 'one thread', command: draw('trna.ggd', 76, 1e6) },
    floor: 1.6,
    growth: 'up',
  },
  {
    name: 'threads10',
    work: 'The same, 10,000,000 × 76',
    ours: () => draw('trna.ggd', 76, 1e7, 2),
    peer: { name: 'one thread', command: draw('trna.ggd', 76, 1e7) },
  },
  {
    name: 'start',
    work: 'One short sequence, start to exit',
    ours: () => 'genrgens uniform.ggd -size 100',
    peer: { name: 'node -e 0', command: 'node -e 0' },
    floor: 1 / 2.5,
  },
  { name: 'load', work: 'Load order 10, 4 million entries', ours: () => draw('ecoli-order10.ggd', 100, 1) },
  {
    name: 'long',
    work: 'Order 5, one sequence of 3 Gb',
    ours: (times) => draw('ecoli-order5.ggd', 3e9 * times, 1),
    growth: 'down',
  },
  {
    name: 'ten',
    work: 'Order 5, 10 Mb',
    ours: (times) => draw('ecoli-order5.ggd', 1e7 * times, 1),
    growth: 'up',
  },
  {
    name: 'avoid',
    work: 'The same without GAATTC and GGATCC',
    ours: (times) => `${draw('ecoli-order5.ggd', 1e7 * times, 1)} --avoid GAATTC --avoid GGATCC`,
    growth: 'up',
  },
  {
    name: 'rna',
    work: 'RNA grammar, one word of 100,000',
    ours: (times) => draw('rna.ggd', 1e5 * times, 1),
    growth: 'down',
  },
  {
    name: 'linear',
    work: 'Linear grammar, one word of 1,000,000',
    ours: (times) => draw('linear.ggd', 1e6 * times, 1),
    growth: 'down',
  },
  {
    name: 'expression',
    work: 'ORF expression, one word of 10 million',
    ours: (times) => draw('orf.ggd', 9_999_999 * times, 1),
    growth: 'up',
  },
  {
    name: 'master',
    work: 'Frameshift hierarchy, 100,000 sequences',
    ours: (times) => draw('frameshift.ggd', 5, 1e5 * times),
    growth: 'up',
  },
];
