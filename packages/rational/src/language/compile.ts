import type { Expression } from '../expression/expression.js';
import type { Atoms } from './atoms.js';
import type { Automaton } from './automaton.js';
import { buildAutomaton } from './build-automaton.js';
import { determinise } from './determinise.js';
import { isUnambiguous } from './is-unambiguous.js';
import { minimise } from './minimise.js';

/** A small automaton of an expression. If it is ambiguous, a word may have several paths. */
export interface Compiled {
  readonly automaton: Automaton;
  readonly ambiguous: boolean;
}

/** The states that determinisation may add before it is given up, in a few milliseconds. */
const SPARE_STATES = 2000;
/** The parts of an expression that are tried on their own: how many, and how large. */
const MOST_PARTS = 100;
const LARGEST_PART = 2000;

/** The automaton of an expression, as free of ambiguity as it can cheaply be; `undefined` past the limit on arcs. */
export function compile(expression: Expression, atoms: Atoms): Compiled | undefined {
  const whole = buildAutomaton(expression, atoms);
  if (!whole) return undefined;
  const simple = withOnePathAWord(whole);
  if (simple) return { automaton: simple, ambiguous: false };

  // Ambiguity under a star multiplies along the word, so it is worth removing part by part.
  const parts = new Map<Expression, Automaton | undefined>();
  const automaton = buildAutomaton(expression, atoms, (part) => {
    const isPlain = (part.kind === 'repeat' ? part.body : part).kind === 'class';
    if (isPlain || part === expression || part.positions > LARGEST_PART) return undefined;
    if (!parts.has(part) && parts.size < MOST_PARTS) {
      const own = buildAutomaton(part, atoms);
      parts.set(part, own && withOnePathAWord(own));
    }
    return parts.get(part);
  });
  if (!automaton || ![...parts.values()].some(Boolean)) return { automaton: whole, ambiguous: true };
  const simpler = withOnePathAWord(automaton);
  return { automaton: simpler ?? automaton, ambiguous: !simpler };
}

/** The minimal deterministic automaton, unless `nfa` is unambiguous and much smaller. */
function withOnePathAWord(nfa: Automaton): Automaton | undefined {
  const states = nfa.accepting.length;
  const dfa = determinise(nfa, 2 * states + SPARE_STATES);
  const minimal = dfa && minimise(dfa);
  if (minimal && minimal.accepting.length <= 2 * states) return minimal;
  return isUnambiguous(nfa) ? nfa : minimal;
}
