const UNPACK = 'Unpack it first. Only gzip is read as it is.';
const SAVE_AS_TEXT = 'Save it as plain text.';
const EXPORT_FASTA = 'Export its sequences as FASTA.';
const SAMTOOLS = 'Convert it with samtools fasta.';

/** What a file is, what to do about it, and how it opens, with one character for each byte. */
type Signature = readonly [kind: string, hint: string, opening: RegExp];

/* eslint-disable no-control-regex */
const SIGNATURES: readonly Signature[] = [
  ['a Word document', SAVE_AS_TEXT, /^PK\x03\x04.*(word\/|opendocument\.text)/s],
  ['a spreadsheet', SAVE_AS_TEXT, /^PK\x03\x04.*(xl\/|opendocument\.spreadsheet)/s],
  [
    'a ZIP archive, a spreadsheet or a Word document',
    'Unpack it, or save it as plain text.',
    /^PK[\x03\x05\x07][\x04\x06\x08]/,
  ],
  ['an Excel spreadsheet or a Word document', SAVE_AS_TEXT, /^\xd0\xcf\x11\xe0/],
  ['a rich text (RTF) document', SAVE_AS_TEXT, /^\{\\rtf/],
  ['a PDF document', 'Copy its text into a plain text file.', /^%PDF-/],
  ['a BAM file', SAMTOOLS, /^BAM\x01/],
  ['a CRAM file', SAMTOOLS, /^CRAM[\x01-\x04]/],
  ['a BCF file of variants', 'It holds no sequence: use the reference genome.', /^BCF[\x02\x04]/],
  ['a 2bit file', 'Convert it with twoBitToFa.', /^(\x43\x27\x41\x1a|\x1a\x41\x27\x43)/],
  ['an SRA archive', 'Convert it with fasterq-dump.', /^NCBI\.sra/],
  ['an ABI trace', EXPORT_FASTA, /^ABIF\0/],
  ['a SnapGene file', EXPORT_FASTA, /^\t\0\0\0\x0eSnapGene/],
  ['an HDF5 (FAST5) file', EXPORT_FASTA, /^\x89HDF/],
  ['a bzip2 file', 'Unpack it with bzip2 -d.', /^BZh[1-9](1AY&SY|\x17rE8P)/],
  ['an xz file', 'Unpack it with xz -d.', /^\xfd7zXZ\0/],
  ['a zstd file', 'Unpack it with zstd -d.', /^\x28\xb5\x2f\xfd/],
  ['a compress (.Z) file', 'Unpack it with gzip -d.', /^\x1f\x9d/],
  ['gzipped more times than the limit of two', UNPACK, /^\x1f\x8b/],
  ['a 7z archive', UNPACK, /^7z\xbc\xaf/],
  ['a RAR archive', UNPACK, /^Rar!\x1a/],
  ['a tar archive', 'Unpack it with tar -xf.', /^.{257}ustar( {2})?\0/s],
  ['an image', 'Use a plain text file.', /^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/],
  ['UTF-32 text', 'Save it as UTF-8.', /^(\xff\xfe\0\0|\0\0\xfe\xff)/],
];
/* eslint-enable no-control-regex */

/** What a file is and what to do about it, if its first bytes are those of a known format that is not text. */
export function binaryFormatOf(head: Uint8Array): { kind: string; hint: string } | undefined {
  const opening = String.fromCharCode(...head);
  const found = SIGNATURES.find(([, , pattern]) => pattern.test(opening));
  return found && { kind: found[0], hint: found[1] };
}
