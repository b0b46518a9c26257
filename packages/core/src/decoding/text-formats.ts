/** A format of text files, known by how they open. */
export interface TextFormat {
  /** A short name, such as `fasta` or `vcf`. */
  readonly name: string;
  /** What to call such a file in a message, such as "a FASTA file". */
  readonly kind: string;
  /** How to get sequences from it. It is absent for the formats that sequences are read from. */
  readonly hint?: string | undefined;
}

const NO_SEQUENCE = 'Give the sequences that it refers to, as FASTA.';
const REFORMAT = 'Convert it to FASTA, with seqret or esl-reformat for example.';
const IS_A_MODEL = 'To draw sequences from it, use genrgens FILE -size N.';
const FETCH_AGAIN = 'If it was downloaded, the download went wrong: fetch the raw file.';
const NO_TABLE = 'Write it as FASTA: each name on a line after ">", and its sequence on the next.';

/** The first that fits wins. `first` is the text from its first line that is not blank or a comment. */
const FORMATS: readonly (readonly [
  name: string,
  kind: string,
  on: 'head' | 'first',
  opening: RegExp,
  hint?: string,
])[] = [
  ['vcf', 'a VCF file of variants', 'head', /^##fileformat=VCF|^#CHROM\tPOS/, NO_SEQUENCE],
  ['gff', 'a GFF or GTF annotation', 'head', /^##gff-version/, NO_SEQUENCE],
  ['stockholm', 'a Stockholm alignment', 'head', /^# STOCKHOLM/, REFORMAT],
  ['nexus', 'a NEXUS alignment', 'head', /^#NEXUS/i, REFORMAT],
  ['maf', 'a MAF alignment', 'head', /^##maf/, REFORMAT],
  ['mega', 'a MEGA alignment', 'head', /^#mega\b/i, REFORMAT],
  ['description', 'a description file (a model)', 'first', /^TYPE\s*=/i, IS_A_MODEL],
  [
    'meme',
    'a MEME model',
    'first',
    /^MEME version|^[A-Z]\s+(0?\.\d+|\d\.\d+e-\d+)\s/,
    'To draw from a MEME background, use genrgens convert FILE --to ggd first.',
  ],
  ['pir', 'a PIR file', 'first', /^>(P1|F1|D[LC]|R[LC]|N[13]|XX);/, REFORMAT],
  ['fasta', 'a FASTA file', 'first', /^>/],
  [
    'sam',
    'a SAM file',
    'first',
    /^@(HD|SQ|RG|PG)\t[A-Z]{2}:|^@CO\t|^\S+\t\d+\t\S+\t\d+\t\d+\t\S+\t\S+\t\d+\t/,
    'Convert it with samtools fasta.',
  ],
  ['fastq', 'a FASTQ file', 'first', /^@/],
  ['genbank', 'a GenBank file', 'first', /^(LOCUS\s|ORIGIN\s+\d)/],
  ['embl', 'an EMBL or UniProt file', 'first', /^ID\s+\S.*(;|[\r\n]+[A-Z]{2}\s)/],
  ['html', 'a web page (HTML)', 'first', /^<(!DOCTYPE html|html|head|body|pre)\b/i, FETCH_AGAIN],
  ['xml', 'an XML file', 'first', /^<(\?xml|!DOCTYPE)/i, REFORMAT],
  ['lfs', 'a Git LFS pointer', 'first', /^version https:\/\/git-lfs/, 'Fetch the file with git lfs pull.'],
  ['json', 'a JSON file', 'first', /^(\[\s*)?\{\s*"/, NO_TABLE],
  ['clustal', 'a Clustal alignment', 'first', /^(CLUSTAL\s|MUSCLE \()/, REFORMAT],
  ['msf', 'a GCG or MSF file', 'first', /^(!![AN]A_|PileUp\s)|\sCheck: +\d+ +\.\./, REFORMAT],
  ['hmmer', 'a profile of HMMER or Infernal', 'first', /^(HMMER\d|INFERNAL\d)/, NO_SEQUENCE],
  ['pdb', 'a PDB structure', 'first', /^(HEADER {4}|ATOM {2}[ \d]{5} |data_\w+\s+#)/, REFORMAT],
  ['gfa', 'a GFA graph', 'first', /^H\tVN:Z:/, REFORMAT],
  ['gff', 'a GFF or GTF annotation', 'first', /^([^\t\r\n]+\t){3}\d+\t\d+\t\S+\t[-+.?]\t/, NO_SEQUENCE],
  [
    'bed',
    'a BED file or an index',
    'first',
    /^(track \w+=|browser position|\S+\t\d+\t\d+(\s|$))/,
    NO_SEQUENCE,
  ],
  ['sizes', 'a list of lengths', 'first', /^(chr\w+|[\w.]*\d[\w.]*)\t\d+[ \t]*([\r\n]|$)/, NO_SEQUENCE],
  [
    'phylip',
    'a PHYLIP alignment',
    'first',
    /^\d+[ \t]+\d+[ \t]*[\r\n]+(?!\d+\s)\S+[ \t]+[A-Za-z?-]/,
    REFORMAT,
  ],
  [
    'table',
    'a table, as from a spreadsheet',
    'first',
    /^">|^(?=.*[,;\t])(.*[,;\t])?"?(id|name|seq|sequences?)"?[,;\t\r\n]/i,
    NO_TABLE,
  ],
  [
    'table',
    'a table, as from a spreadsheet',
    'first',
    /^"?[A-Z][\w.|-]*[\d_][\w.|-]*"?[,;\t]"?[A-Z]{4}/i,
    NO_TABLE,
  ],
  // NCBI's release files open with a banner.
  ['genbank', 'a GenBank file', 'head', /^LOCUS {2,}\S+ +\d+ (bp|aa)/m],
];

/** How much of a text the patterns see, which bounds their time. */
const OPENING = 2000;

/** The format that a text is in, judged by its beginning, if it is one that turns up in biology. */
export function textFormatOf(text: string): TextFormat | undefined {
  const comment = /\s*[#;].*/y;
  let start = 0;
  while (comment.test(text)) start = comment.lastIndex;
  const openings = {
    head: text.trimStart().slice(0, OPENING),
    first: text.slice(start).trimStart().slice(0, OPENING),
  };
  const found = FORMATS.find(([, , on, opening]) => opening.test(openings[on]));
  return found && { name: found[0], kind: found[1], hint: found[4] };
}
