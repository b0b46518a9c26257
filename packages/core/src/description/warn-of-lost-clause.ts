import type { Warn } from '../diagnostics/diagnostic.js';
import { locate } from '../diagnostics/source.js';
import type { Description } from './description.js';

const BARE_NAME = /\b(WEIGHTS|ALIASES|SYMBOLS)(?=\s)(?!\s*(=|->|→|::=))/;
/** A longer file was not typed by hand. */
const LONGEST_TYPED = 1e6;

/** Without its `=`, a clause after rules or an expression reads as more of their symbols. */
export function warnOfLostClause(description: Description, warn: Warn): void {
  const { source } = description;
  const found = source.text.length <= LONGEST_TYPED && BARE_NAME.exec(source.text);
  if (!found || description.find(found[1])) return;
  warn({
    message: `${found[1]} has no "=" after it, so it is read as symbols`,
    hint: `To start a clause, write ${found[1]} =`,
    location: locate({ source, start: found.index, end: found.index + found[1].length }),
  });
}
