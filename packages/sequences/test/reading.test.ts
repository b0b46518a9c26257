import { gzipSync } from 'node:zlib';
import { InputError, Random } from '@genrgens/core';
import { mutate } from '@genrgens/core/testing';
import { readLengths, readRecords } from '@genrgens/sequences';
import { describe, expect, test } from 'vitest';

async function all(records) {
  const found = [];
  for await (const record of records) found.push(record);
  return found;
}

const file = (content) => ({ name: 's.fa', stream: () => [Buffer.from(content)] });
const read = async (content, options?) =>
  (await all(readRecords(file(content), options))).map(({ title, letters }) => [
    title,
    Buffer.from(letters).toString(),
  ]);

const RECORDS = [
  ['a1 first gene', 'GATTACAGATTACAGATTACANNCCG'],
  ['b2', 'TTGCA'],
];
const FASTA = '>a1 first gene\nGATTACAGATTACAGATT\nACANNCCG\n>b2\nTTGCA\n';
const FASTQ = `@a1 first gene\nGATTACAGATTACAGATT\nACANNCCG\n+a1 first gene\n@${'A'.repeat(11)}\n+${'C'.repeat(9)}\n>;GG\n@b2\nTTGCA\n+\n@@@@@\n`;
const GENBANK = `LOCUS       A1   26 bp    DNA
DEFINITION  first
            gene
VERSION     a1
FEATURES             Location/Qualifiers
     CDS             1..9
                     /note="CAT
                     ORIGIN of replication"
ORIGIN      near the gate
        1 gattacagat tacagattac
       21 annccg
//
LOCUS       b2   5 bp    DNA
ORIGIN
        1 ttgca
//
`;
const EMBL = `ID   a1; SV 1; linear; DNA; STD; PRO; 26 BP.
XX
DE   first
DE   gene
SQ   Sequence 26 BP; 9 A; 5 C; 4 G; 6 T; 2 other;
     gattacagat tacagattac        20
     annccg                       26
//
ID   b2       Reviewed;         5 AA.
SQ   SEQUENCE   5 AA;  400 MW;  0A1B CRC64;
     TTGCA
//
`;
const FORMATS = Object.entries({ FASTA, FASTQ, GENBANK, EMBL });

describe.each(FORMATS)('%s', (_format, text) => {
  test.each(
    Object.entries({
      clean: text,
      CRLF: text.replaceAll('\n', '\r\n'),
      CR: text.replaceAll('\n', '\r'),
      'blank lines': `\n \n${text.replaceAll('\n', '\n\n')}`,
      'trailing blanks': text.replaceAll('\n', ' \t\u00a0\n'),
      indented: `  ${text.replaceAll('\n', '\n  ')}`,
      'no last line end': text.trimEnd(),
      'the end mark of DOS': `${text}\x1a`,
      'gzipped UTF-16': gzipSync(Buffer.from(`\ufeff${text}`, 'utf16le')),
    }),
  )('%s', async (_form, content) => expect(await read(content)).toEqual(RECORDS));

  test('files with byte-order marks, joined', async () => {
    expect(await read(`\ufeff${text}\ufeff${text}`)).toEqual([...RECORDS, ...RECORDS]);
  });

  test('a block may end at any line', async () => {
    const crlf = text.replaceAll('\n', '\r\n');
    for (let shift = 0; shift < crlf.length; shift += 9) {
      const padding = `${' '.repeat(2 ** 18 - crlf.length - shift - 1)}\n`;
      expect(await read(crlf + padding + crlf)).toEqual([...RECORDS, ...RECORDS]);
    }
  });

  test('a slip gives records or an error that names the file', async () => {
    const random = new Random(7, 0);
    const outcomes = new Set();
    for (let round = 0; round < 200; round++) {
      const outcome = await read(mutate(text, random)).catch((error) => error);
      outcomes.add(Array.isArray(outcome));
      if (Array.isArray(outcome)) continue;
      expect(outcome).toBeInstanceOf(InputError);
      expect(outcome.message).toMatch(/^s\.fa:/);
    }
    expect(outcomes.size).toBe(2);
  });
});

test.each(
  Object.entries({
    comments: `# exported\n; cat\n${FASTA.replace('>b2\n', '>b2\n;a cat\n')}`,
    'soft-masking': FASTA.replace('TTGCA', 'ttgCA'),
    gaps: FASTA.replace('TTGCA', '--TT..GCA-'),
    'position numbers': FASTA.replace('ACANNCCG', '19 ACANN CCG 26'),
    'no-break spaces': Buffer.from(FASTA.replace('TTGCA', 'TT\u00a0GCA'), 'latin1'),
    'a blank after the mark': FASTA.replaceAll('>', '> '),
    'a title glued to a sequence': FASTA.replace('\n>b2', '>b2'),
  }),
)('FASTA with %s', async (_form, content) => expect(await read(content)).toEqual(RECORDS));

test('titles keep their characters, and records may be empty or unnamed', async () => {
  expect(await read(Buffer.from('>a 5\x92->3\x92 caf\xe9\n>\nAC\n>last', 'latin1'))).toEqual([
    ['a 5’->3’ café', ''],
    ['seq2', 'AC'],
    ['last', ''],
  ]);
});

test('a flat file is one record', async () => {
  expect(await read('  1 acgt\tACGT\n  9 TT\n')).toEqual([['seq1', 'ACGTACGTTT']]);
});

test('text keeps digits, gaps and marks, and case if asked', async () => {
  expect(await read('@1 a-b.\n#2\n> é', { text: true, keepCase: true })).toEqual([['seq1', '@1a-b.#2>é']]);
  expect(await read('>s\n<<..>>\n', { text: true })).toEqual([['s', '<<..>>']]);
});

test('gaps and digits can be kept in any sequence file', async () => {
  expect(await read('>s\n(.)-1', { keepFillers: true })).toEqual([['s', '(.)-1']]);
  expect(await read(GENBANK, { keepFillers: true })).toEqual(RECORDS);
});

test('two files can be read at once', async () => {
  await read(FASTA);
  const [one, other] = [readRecords(file(FASTA)), readRecords(file('>c\nCC\n>d\nGG'))];
  await Promise.all([one.next(), other.next()]);
  const last = [...(await all(other)), ...(await all(one))];
  expect(last.map(({ letters }) => Buffer.from(letters).toString())).toEqual(['GG', 'TTGCA']);
});

test('lines longer than a block', async () => {
  const letters = 'GATTACA'.repeat(100_000);
  const texts = [
    `>${'CAT '.repeat(200_000)}\n;${letters}\n${letters}`,
    `>a\n>b ${letters}\n${letters}`.replace('\n>b', '\nT>b'),
    `@a\n${letters}\n+\n${'@'.repeat(letters.length)}\n`,
  ];
  for (const text of texts) expect((await read(text)).at(-1)[1] === letters).toBe(true);
});

test('lengths count letters, not bytes, gaps or digits', async () => {
  expect(await all(readLengths(file('>a b\n1 AC-GN\n>c\n>d\nαβ')))).toEqual([
    { id: 'a', title: 'a b', length: 4, dropped: 2 },
    { id: 'c', title: 'c', length: 0, dropped: 0 },
    { id: 'd', title: 'd', length: 2, dropped: 0 },
  ]);
});

test.each([
  ['', /^s.fa: the file is empty/],
  ['\n; nothing\n', /^s.fa: the file is empty/],
  ['TYPE = MARKOV\nORDER = 0', /^s.fa: this is a description file/],
  ['@SQ\tSN:chr1\tLN:9\n', /^s.fa: this is a SAM file/],
  [`\nMy favourite genes\n${FASTA}`, /^s.fa:2:1: this line stands before the first title/],
  [`>a\n${'ACGT\r\n'.repeat(90_000)}AC\0GT`, /^s.fa:90002:1: .*control character/],
  [`Escherichia coli\n${'GATTACA'.repeat(9)}`, /^s.fa:1:1: this line looks like a title/],
  ['@a\nACGT\n+\nIII', /^s.fa:4:1: the file ends inside/],
  ['@a\nACGT\n', /the file ends inside/],
  ['@a\nACGT\n+\nIIIII\n', /^s.fa:4:1: the qualities/],
  ['@a\nACGT\n@b\nACGT\n', /^s.fa:3:1: .*no \+ line/],
  ['@a\nACGT\n+\nIIII\nACGT\n', /^s.fa:5:1: expected the @ line/],
  [GENBANK.slice(0, GENBANK.indexOf('annccg')), /the file ends inside/],
  [EMBL.slice(0, EMBL.indexOf('SQ')), /the file ends inside/],
  [GENBANK.replace('//\n', ''), /^s.fa:12:1: .*not closed/],
  [GENBANK + FASTA, /a FASTA record follows/],
  [FASTA + FASTQ, /^s.fa:6:1: .*FASTQ/],
  [FASTA + GENBANK, /^s.fa:6:1: .*GenBank/],
])('mistake %#', (content, message) => expect(read(content)).rejects.toThrow(message));
