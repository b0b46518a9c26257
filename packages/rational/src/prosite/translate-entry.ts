import { cite, InputError, locate, OptionError, type Options, type Source, type Span } from '@genrgens/core';
import { nearestName } from '@genrgens/core/internal';
import { PATTERN_HEADING } from './prosite-description.js';
import { readProsite } from './read-prosite.js';

/** An entry of the PROSITE database: lines that each start with a code of two characters. */
interface Entry {
  /** Its first line. */
  readonly head: Span;
  /** The name on its ID line, and the accessions on its AC line. */
  readonly names: string[];
  /** The values of its PA lines. */
  readonly pattern: Span[];
  isProfile: boolean;
}

const MOST_LISTED = 5;

/** The description file that a PROSITE entry stands for, with its pattern in the same lines and columns. */
export function translateEntry(source: Source, options: Options): string | undefined {
  if (!isProsite(source.text)) return undefined;
  const entry = pickEntry(readEntries(source), options.entry);
  const { head, names, pattern } = entry;
  if (pattern.length === 0) {
    const subject = names.length > 0 ? cite(names[0]) : 'this entry';
    throw InputError.at(
      head,
      entry.isProfile
        ? `${subject} is a PROSITE profile (MATRIX), not a pattern`
        : `${subject} has no pattern`,
      'Use a PATTERN entry, which has PA lines.',
    );
  }

  const { start } = pattern[0];
  const blanked = (from: number, to: number): string => source.text.slice(from, to).replace(/[^\r\n]/g, ' ');
  const text = pattern
    .map(
      (line, index) =>
        blanked(pattern[index - 1]?.end ?? start, line.start) + source.text.slice(line.start, line.end),
    )
    .join('');
  // Read in place first: errors then show the entry's own line, and nothing but a pattern gets through.
  const inPlace = { ...source, text: source.text.slice(0, start) + text };
  readProsite({ source: inPlace, start, end: start + text.length }, 'STANDARD');
  const { line, column } = locate(pattern[0]);
  return `${PATTERN_HEADING}${'\n'.repeat(line - 1)}${' '.repeat(column - 1)}${text}\n`;
}

/** EMBL and UniProt files have the same line codes, and a sequence. */
function isProsite(text: string): boolean {
  return (
    /^\s*((ID|AC|DE|PA|CC)\s|\/\/)/.test(text) &&
    /^[ \t]*(PA[ \t]|ID[ \t].*\b(PATTERN|MATRIX|RULE)\b)/m.test(text) &&
    !/^SQ[ \t]/m.test(text)
  );
}

function readEntries(source: Source): Entry[] {
  const entries: Entry[] = [];
  let entry: Entry | undefined;
  for (const { 0: line, 1: code, 2: value, index } of source.text.matchAll(
    /^[ \t]*(?:\/\/|(ID|AC|PA)[ \t](.*))/gm,
  )) {
    if (!code || code === 'ID') entry = undefined;
    if (!code) continue;
    const end = index + line.length;
    if (!entry) {
      entry = { head: { source, start: index, end }, names: [], pattern: [], isProfile: false };
      entries.push(entry);
    }
    const fields: string[] = value.match(/[^\s;.]+/g) ?? [];
    if (code === 'PA') entry.pattern.push({ source, start: end - value.length, end });
    else for (const name of code === 'ID' ? fields.slice(0, 1) : fields) entry.names.push(name);
    if (code === 'ID') entry.isProfile = fields.includes('MATRIX');
  }
  return entries;
}

function pickEntry(entries: readonly Entry[], wanted: Options[string]): Entry {
  const listed = entries.slice(0, MOST_LISTED).map(({ names }) => names.slice(0, 2).map(cite).join(' or '));
  const choices = `${listed.join(', ')}${entries.length > MOST_LISTED ? ', …' : '.'}`;
  if (wanted === undefined || wanted === '') {
    if (entries.length === 1) return entries[0];
    throw new OptionError({
      message: `the file holds ${entries.length} PROSITE entries`,
      hint: `Pick one with --entry, by name or accession: ${choices}`,
      location: locate(entries[1].head),
    });
  }
  const key = String(wanted).toUpperCase();
  const found = entries.find(({ names }) => names.some((name) => name.toUpperCase() === key));
  if (found) return found;
  const nearest = nearestName(
    key,
    entries.flatMap(({ names }) => names),
  );
  throw InputError.at(
    entries[0].head,
    `the file has no entry ${cite(String(wanted))}`,
    nearest ? `Did you mean ${nearest}?` : `It has ${choices}`,
  );
}
