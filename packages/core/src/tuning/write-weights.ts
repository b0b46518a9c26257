import type { Model } from '../contract/model.js';
import { Scanner } from '../description/scanner.js';
import { quoteSymbol } from '../description/symbols.js';
import type { Span } from '../diagnostics/source.js';

/** The model's description file with new weights for some symbols. All else stays as written, comments too. */
export function writeWeights(model: Model, weights: ReadonlyMap<string, number>): string {
  const { description, spacing } = model;
  const { text, verbatim } = description.source;
  const clause = description.find('WEIGHTS');
  const absent = new Map(weights);
  const edits: (Pick<Span, 'start' | 'end'> & { text: string })[] = [];
  let clauseEnd = clause?.start ?? 0;
  for (const scanner = clause && new Scanner(clause); scanner && !scanner.done; scanner.advance()) {
    const { token } = scanner;
    const parts = scanner.readSymbols(spacing);
    const symbol = parts.length === 1 ? parts[0] : token;
    if (weights.has(symbol)) edits.push({ ...scanner.span, text: String(weights.get(symbol)) });
    absent.delete(symbol);
    clauseEnd = scanner.end;
  }

  const entries = [...absent]
    .map(([symbol, weight]) => ` ${quoteSymbol(symbol, spacing)} ${weight}`)
    .join('');
  if (entries && clause) {
    const gap = text[clauseEnd] > ' ' || verbatim[clauseEnd] === '#' ? ' ' : '';
    edits.push({ start: clauseEnd, end: clauseEnd, text: entries + gap });
  } else if (entries) {
    // The new clause goes on a line of its own after the previous one, and before ALIASES, as is the custom.
    const next = description.find('ALIASES')?.head.start ?? text.length;
    const previousEnd = text.slice(0, next).trimEnd().length;
    const newline = /\r\n?|\n/.exec(verbatim)?.[0] ?? '\n';
    const lineEnd = text.slice(previousEnd, next).search(/[\r\n]/);
    const at = lineEnd < 0 ? next : previousEnd + lineEnd;
    edits.push({ start: at, end: at, text: `${newline}WEIGHTS =${entries}${lineEnd < 0 ? newline : ''}` });
  }

  const kept = (from: number, to?: number): string => verbatim.slice(edits[from]?.end ?? 0, to);
  return edits.map((edit, i) => kept(i - 1, edit.start) + edit.text).join('') + kept(edits.length - 1);
}
