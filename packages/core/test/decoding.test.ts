import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { decodeText, InputError, Random } from '@genrgens/core';
import { decodeStream, textFormatOf } from '@genrgens/core/decoding';
import { loadModelFile, openFile, readWholeFile } from '@genrgens/core/node';
import { afterAll, describe, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'genrgens-decoding-'));
afterAll(() => rmSync(folder, { recursive: true }));

const join8 = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

/** A file whose chunks share one buffer, as those of a real one may. */
function cut(bytes, size) {
  return {
    name: 'f',
    *stream() {
      const chunk = new Uint8Array(size);
      for (let at = 0; at < bytes.length; at += size)
        yield chunk.subarray(0, bytes.copy(chunk, 0, at, at + size));
    },
  };
}

function onDisk(bytes) {
  writeFileSync(join(folder, 'f'), bytes);
  return { ...openFile(join(folder, 'f')), name: 'f' };
}

async function pieces(file, warn?) {
  const all = [];
  for await (const piece of decodeStream(file, warn)) all.push(Buffer.from(piece).toString());
  return all;
}

const streamed = async (file) => (await pieces(file)).join('');
const WAYS = {
  whole: async (bytes) => decodeText(bytes, 'f'),
  'byte by byte': (bytes) => streamed(cut(bytes, 1)),
  'in sevens': (bytes) => streamed(cut(bytes, 7)),
  'as a File': (bytes) => streamed(new File([bytes], 'f')),
  'from disk': (bytes) => streamed(onDisk(bytes)),
  "in sevens through Node's zlib": (bytes) => streamed({ ...onDisk(bytes), ...cut(bytes, 7) }),
};

const TEXT = 'TYPE = MARKOV\r\ncafé\u00a0“b’” € œ\n';
const WINDOWS = latin1('TYPE = MARKOV\r\ncaf\xe9\xa0\x93b\x92\x94 \x80 \x9c\n');
const GZIP = gzipSync(TEXT);

describe.each(Object.entries(WAYS))('read %s', (_way, read) => {
  test.each(
    Object.entries({
      'UTF-8': Buffer.from(TEXT),
      'UTF-8 with a mark': Buffer.from(`\ufeff${TEXT}`),
      'UTF-16LE': utf16(`\ufeff${TEXT}`),
      'UTF-16BE': utf16(`\ufeff${TEXT}`).swap16(),
      'UTF-16LE without a mark': utf16(TEXT),
      'UTF-16BE without a mark': utf16(TEXT).swap16(),
      'Windows-1252': WINDOWS,
      gzip: GZIP,
      'gzipped UTF-16': gzipSync(utf16(`\ufeff${TEXT}`)),
      'gzip twice over': gzipSync(GZIP),
      'gzip padded with zeros': join8(GZIP, new Uint8Array(600)),
      'a gzip member for each byte': join8(
        gzipSync(''),
        ...[...Buffer.from(TEXT)].map((byte) => gzipSync(Uint8Array.of(byte))),
      ),
    }),
  )('%s', async (_form, bytes) => expect(await read(bytes)).toBe(TEXT));

  test('a replacement character in UTF-8 does not make it Windows-1252', async () => {
    expect(await read(Buffer.from('α \ufffd 😀'))).toBe('α \ufffd 😀');
  });

  test('after a UTF-8 mark, a line of Windows-1252 leaves the others alone', async () => {
    expect(await read(join8('\ufeffα\n', latin1('\xe9\n'), 'β'))).toBe('α\né\nβ');
  });

  test('gzip cut anywhere is truncated', async () => {
    const bytes = join8(GZIP, GZIP);
    for (let length = 2; length < bytes.length; length++) {
      if (length === GZIP.length) continue;
      await expect(read(bytes.subarray(0, length))).rejects.toThrow('f: this gzip file is truncated');
    }
  });

  test.each([
    [
      'a wrong checksum',
      Buffer.from(GZIP.map((byte, at) => (at === GZIP.length - 6 ? ~byte : byte))),
      'damaged',
    ],
    [
      'a wrong length',
      Buffer.from(GZIP.map((byte, at) => (at === GZIP.length - 2 ? ~byte : byte))),
      'damaged',
    ],
    ['text after gzip', join8(GZIP, '>more\nACGT\n'), 'damaged'],
    ['gzip thrice over', gzipSync(gzipSync(GZIP)), 'limit'],
    ['half a UTF-16 character', utf16(`\ufeff${TEXT}`).subarray(0, -1), 'UTF-16 text is truncated'],
    ['BAM', gzipSync('BAM\x01\0\0\0\0'), 'BAM file'],
    ['xlsx', latin1('PK\x03\x04\x14\0xl/workbook.xml'), 'this is a spreadsheet'],
    ['docx', latin1('PK\x03\x04\x14\0word/document.xml'), 'this is a Word document'],
    ['xls', latin1('\xd0\xcf\x11\xe0\xa1\xb1'), 'spreadsheet'],
    ['RTF', latin1('{\\rtf1\\ansi ACGT}'), 'RTF'],
    ['PDF', latin1('%PDF-1.7\n'), 'PDF'],
    ['2bit', latin1('\x43\x27\x41\x1a\0\0\0\0'), '2bit'],
    ['bzip2', latin1('BZh91AY&SY'), 'bzip2'],
    ['xz', latin1('\xfd7zXZ\0'), 'xz'],
    ['zstd', latin1('\x28\xb5\x2f\xfd'), 'zstd'],
    ['tar.gz', gzipSync(`${'a.fa'.padEnd(257, '\0')}ustar\0`), 'tar archive'],
    ['UTF-32', latin1('\xff\xfe\0\0A\0\0\0'), 'UTF-32'],
    ['other binary data', Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), 'binary'],
    ['zeros', Buffer.alloc(100), 'binary'],
  ])('%s is refused for what it is', async (_form, bytes, cause) => {
    const error = await read(bytes).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(new RegExp(`^f: .*${cause}`));
  });
});

test('pieces end at line ends or between characters, wherever the chunks end', async () => {
  const text = `${'ACGTé\r\n'.repeat(70_000)}${'😀a'.repeat(150_000)}${'ACG\r'.repeat(100_000)}`;
  const expected = await pieces(cut(Buffer.from(text), 1 << 22));
  expect(expected.length).toBeGreaterThan(5);
  expect(expected.join('') === text).toBe(true);
  expect(expected.some((piece) => piece[0] === '\n')).toBe(false);
  for (const file of [
    cut(Buffer.from(text), 4093),
    cut(utf16(text), 4093),
    cut(gzipSync(text), 11),
    onDisk(gzipSync(text)),
  ]) {
    expect((await pieces(file)).every((piece, at) => piece === expected[at])).toBe(true);
  }
});

test('bgzip without its closing member is read with a warning', async () => {
  const member = (text) =>
    join8(latin1('\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0\0\0'), gzipSync(text).subarray(10));
  const warnings = [];
  await pieces(cut(join8(member('ACGT'), member('')), 3), (warning) => warnings.push(warning));
  expect(warnings).toEqual([]);
  expect(await pieces(cut(member('ACGT'), 3), (warning) => warnings.push(warning))).toEqual(['ACGT']);
  expect(warnings[0].message).toContain('may be truncated');
});

test('a description file that inflates past the limit is refused', () => {
  const member = gzipSync(Buffer.alloc(1e6, '>a\nACGT\n'));
  expect(() => decodeText(join8(...Array(501).fill(member)), 'f')).toThrow('a FASTA file, past the limit');
});

test('a reader that stops early, or a refusal, closes the stream', async () => {
  for (const opening of ['ACGT\n', '%PDF-']) {
    let open = true;
    function* stream() {
      try {
        for (;;) yield Buffer.from(opening.repeat(1000));
      } finally {
        open = false;
      }
    }
    const reader = decodeStream({ name: 'f', stream });
    await reader.next().catch(() => undefined);
    await reader.return();
    expect(open).toBe(false);
  }
});

test('damaged bytes give the same text or error by either inflater', async () => {
  const random = new Random(1, 0);
  const outcome = (read, bytes) =>
    read(bytes).catch((error) => (error instanceof InputError ? 'refused' : Promise.reject(error)));
  for (let round = 0; round < 200; round++) {
    const bytes = join8(GZIP, gzipSync(TEXT.repeat(9)));
    bytes[random.below(bytes.length)] = random.below(256);
    expect(await outcome(WAYS['from disk'], bytes)).toBe(await outcome(WAYS['in sevens'], bytes));
  }
});

test('a description file past the limit is refused from its size and its start', async () => {
  const path = join(folder, 'genome.fa');
  writeFileSync(path, `>chr1\n${'ACGT\n'.repeat(20_000)}`);
  expect((await readWholeFile(path)).content).toHaveLength(100_006);
  truncateSync(path, 3e9);
  expect(() => loadModelFile(path)).toThrow(/FASTA.*limit of 500 MB/);
  await expect(readWholeFile(folder)).rejects.toThrow('it is a folder');
});

test('a missing file and a folder are named', async () => {
  expect(() => openFile(join(folder, 'none'))).toThrow(/cannot read .*none: no such file/);
  await expect(pieces(openFile(folder))).rejects.toThrow('it is a folder');
});

test.each([
  ['description', '# mine\n\ntype=MARKOV'],
  ['fasta', '; old style\n  >a\nACGT'],
  ['fastq', '@HD1 read\nACGT\n+\nIIII'],
  ['sam', '@HD\tVN:1.6\n'],
  ['sam', 'r1\t0\tchr1\t7\t30\t4M\t*\t0\t0\tACGT\tIIII'],
  ['vcf', '##fileformat=VCFv4.2\n'],
  ['gff', 'chr1\tsrc\tgene\t1\t90\t.\t+\t.\tID=a'],
  ['bed', 'chr1\t0\t100\n'],
  ['html', '\n<!DOCTYPE html>'],
  ['stockholm', '# STOCKHOLM 1.0\na ACGU\n//'],
  ['clustal', 'CLUSTAL W (1.83)\n'],
  ['phylip', ' 2 4\nhuman ACGT\nmouse ACGA'],
  ['pir', '>P1;CRAB\ncrystallin\nMDIT*'],
  ['table', 'name,sequence\na,ACGT'],
  ['table', 'gene_1\tACGTACGT\n'],
  [undefined, 'ACGTACGTAC\tACGTACGTAC\n'],
  [undefined, '1 acgtacgtac 10\n11 acgtacgtac 20\n'],
  [undefined, 'IDSEQ TYPE\n'],
])('%s is known by its opening', (name, text) => expect(textFormatOf(text)?.name).toBe(name));
