import type { ClauseSpec } from '../contract/plugin.js';
import { InputError } from '../diagnostics/errors.js';
import { locate, type Source, type Span } from '../diagnostics/source.js';
import { cite, nearestName, suggest } from '../diagnostics/suggest.js';
import { ClausesLexer } from '../generated/ClausesLexer.js';
import { ClausesParser } from '../generated/ClausesParser.js';
import { parseExtract } from '../syntax/parse-span.js';
import { cutTables } from './cut-tables.js';
import { Scanner } from './scanner.js';

/** One clause of a description file. As a span it is the clause's value, after the `=`. */
export interface Clause extends Span {
  /** The name that its plugin declares, whichever spelling the file has. */
  readonly name: string;
  /** The place of the name. */
  readonly head: Span;
}

/** A name, and the offset at which its value starts. */
interface Opening {
  readonly head: Span;
  readonly start: number;
}

const ALIASES: ClauseSpec = { name: 'ALIASES', synonyms: ['ALIAS'] };
const COMMON_CLAUSES: readonly ClauseSpec[] = [{ name: 'TYPE' }, { name: 'SYMBOLS' }, ALIASES];

/** Splits a description file into the common clauses and those in `specs`. */
export function readClauses(source: Source, specs: readonly ClauseSpec[]): Map<string, Clause> {
  const all = [...COMMON_CLAUSES, ...specs];
  const known = new Map(
    all.flatMap((spec) => [spec.name, ...(spec.synonyms ?? [])].map((name) => [name, spec] as const)),
  );
  const clauses = new Map<string, Clause & { end: number }>();
  let open: { spec: ClauseSpec; clause: { end: number } } | undefined;

  for (const { head, start } of withBareNames(assignments(source), specs)) {
    const written = source.text.slice(head.start, head.end);
    const upper = written.toUpperCase();
    if (open?.spec === ALIASES ? !known.has(written) : open?.spec.innerNames?.includes(upper)) continue;
    const spec = known.get(upper);
    if (!spec) {
      const names = all.map(({ name }) => name);
      const isEntry =
        !nearestName(written, names) &&
        written.length <= 3 &&
        /^\s*[\d.]/.test(source.text.slice(start, start + 20));
      const hint = isEntry
        ? `A count or a weight takes no "=": write ${written} and then the number.`
        : suggest(written, names);
      throw InputError.at(head, `unknown clause ${cite(written)}`, hint);
    }
    const earlier = clauses.get(spec.name);
    if (earlier) {
      const { line } = locate(earlier.head);
      throw InputError.at(
        head,
        `${spec.name} is repeated: it is on line ${line} already`,
        'Keep one of the two.',
      );
    }
    if (open) open.clause.end = head.start;
    const clause = { source, name: spec.name, head, start, end: source.text.length };
    clauses.set(spec.name, clause);
    open = { spec, clause };
  }
  return clauses;
}

/** Every `name =` of the file. */
function assignments(source: Source): Opening[] {
  const { text, origin } = cutTables(source.text);
  const { tree, spanOf } = parseExtract({ source, start: 0, end: source.text.length }, text, origin, {
    Lexer: ClausesLexer,
    Parser: ClausesParser,
    start: (parser) => parser.description(),
    unexpected: (_token, span) =>
      InputError.at(
        span,
        'this "=" has no name before it',
        'A clause reads NAME = value. As a symbol, write "=" in quotes.',
      ),
  });
  return tree
    .assignment()
    .map((node) => ({ head: spanOf(node.start!), start: spanOf(node.EQUALS().symbol).end }));
}

/** Adds the first bare name of each clause that needs no `=`, unless the file gives it one. */
function withBareNames(openings: Opening[], specs: readonly ClauseSpec[]): Opening[] {
  const { source } = openings[0].head;
  const named = openings.map(({ head }) => source.text.slice(head.start, head.end).toUpperCase());
  const bare = specs.filter(({ name, equalsOptional }) => equalsOptional && !named.includes(name));
  if (bare.length === 0) return openings;
  const found = bare.flatMap(({ name }) => {
    const candidates: Opening[] = [];
    for (
      const scanner = new Scanner({ source, start: 0, end: source.text.length });
      !scanner.done;
      scanner.advance()
    ) {
      // A quoted path may touch the name that follows it.
      const word = scanner.token.slice(scanner.token.lastIndexOf('"') + 1);
      if (word.toUpperCase() !== name) continue;
      const opening = {
        head: { source, start: scanner.end - word.length, end: scanner.end },
        start: scanner.end,
      };
      if (word === name) return [opening];
      candidates.push(opening);
    }
    return candidates.slice(0, 1);
  });
  return [...openings, ...found].sort((a, b) => a.start - b.start);
}
