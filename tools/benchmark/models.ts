/** The models of the benchmark. `rna`, `trna`, `orf` and `frameshift` have the laws of the GenRGenS manual's examples. */
const BASES = [...'ACGU'];
const PAIRS = ['AU', 'UA', 'CG', 'GC'];

const markov = (counts: string): string =>
  `TYPE = MARKOV ORDER = 0 SYMBOLS = LETTERS FREQUENCIES = ${counts}`;
const rational = (expression: string): string =>
  `TYPE = RATIONAL LANGUAGE = RATIONAL EXPRESSION = ${expression}`;
const grammar = (...rules: string[]): string => `TYPE = GRAMMAR RULES = ${rules.join(' ;\n')} ;`;

/** Any number of base pairs around `inside`. A paired base has a prime, so that it can have its own weight. */
const stem = (name: string, inside: string): string =>
  `${name} -> ${PAIRS.map(([left, right]) => `${left}' ${name} ${right}'`).join(' | ')} | ${inside}`;
const unpaired = (name: string): string =>
  `${name} -> ${BASES.map((base) => `${base} ${name}`).join(' | ')} | ε`;
const UNPRIME = `ALIASES = ${BASES.map((base) => `${base}' = ${base}`).join(' ')}`;

const [NOT_A, ANY] = ["(C'|G'|T)", "(A|C'|G'|T)"];

export const MODELS: Readonly<Record<string, string>> = {
  'uniform.ggd': markov('A 1 C 1 G 1 T 1'),
  'linear.ggd': grammar(stem('Hairpin', 'Loop'), unpaired('Loop')) + UNPRIME,
  'rna.ggd': `${grammar('S -> (T)S | .S | ε', 'T -> (T)S | .S')} SYMBOLS = LETTERS`,
  'trna.ggd': `${grammar(
    'Whole -> Acceptor Tail',
    stem('Acceptor', 'Loop D Anticodon Loop T'),
    ...['D', 'Anticodon', 'T'].map((arm) => stem(arm, 'Loop')),
    unpaired('Tail'),
    unpaired('Loop'),
  )} WEIGHTS = ${BASES.map((base) => `${base} 0.125`).join(' ')} ${UNPRIME}`,
  'orf.ggd': `${rational(`A T G (T A ${NOT_A} | T ${NOT_A} ${ANY} | ${NOT_A} ${ANY} ${ANY})* T A A`)}
    WEIGHTS = G' 2 C' 2.5 ALIASES = C' = C G' = G`,
  'frameshift.ggd': `TYPE = MASTER MAINFILE = "frameshift-plan.ggd" WHERE
    Slip : "frameshift-slip.ggd" SIZE = 7
    Gap : "frameshift-gap.ggd" SIZE = var(gap, uniform(5, 8))
    Hairpin : "frameshift-hairpin.ggd" SIZE = var(hairpin, uniform(24, 33))
    Coding : "frameshift-coding.ggd" SIZE = 3 * floor((normal(300, 100) + gap + hairpin + 7) / 3) - gap - hairpin - 7`,
  'frameshift-plan.ggd':
    'TYPE = MARKOV ORDER = 1 START = Coding 1 FREQUENCIES = Coding Slip 1 Slip Gap 1 Gap Hairpin 1 Hairpin Coding 1',
  'frameshift-slip.ggd': rational('(A|C|G|U){3} (A|U){3} (A|G|U)'),
  'frameshift-gap.ggd': markov('A 10 C 20 G 25 U 15'),
  'frameshift-hairpin.ggd': `${grammar(stem('Hairpin', 'Loop'), unpaired('Loop'))} WEIGHTS = A 0.4 C 0.5 G 0.5 U 0.3 ${UNPRIME}`,
  'frameshift-coding.ggd': markov('A 20 C 55 U 35'),
};
