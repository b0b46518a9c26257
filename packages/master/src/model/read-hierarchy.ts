import {
  cite,
  type Description,
  InputError,
  type LoadContext,
  locate,
  type Model,
  Scanner,
  type Span,
} from '@genrgens/core';
import { nearestName } from '@genrgens/core/internal';
import { type Entry, parseWhere } from '../syntax/parse-where.js';
import { DROPPED, EXPANDED, type Hierarchy, type Recoding, type Rule } from './hierarchy.js';

const MOST_LISTED = 12;

/** Lets a master see through the sub-models that are masters, to share its samplers with them. */
const hierarchies = new WeakMap<Description, Hierarchy>();

export function readHierarchy(description: Description, loadModel: LoadContext['loadModel']): Hierarchy {
  const { path, origin } = readMainFile(description);
  const { entries, variables, usesLength } = parseWhere(description.require('WHERE'));
  const load = (path: string, origin: Span): Model => {
    if (path === '') throw InputError.at(origin, 'the path is empty', 'Name a description file.');
    return loadModel(path, origin);
  };
  const main = load(path, origin);
  checkSymbols(entries, main);

  const codes = new Map<string, number>();
  const codeOf = (printed: string): number => {
    if (printed === '') return DROPPED;
    if (!codes.has(printed)) codes.set(printed, codes.size);
    return codes.get(printed)!;
  };
  const recodings = new Map<Model, Recoding>();
  const rules = new Map<string, Rule>();
  for (const { symbol, path, pathSpan: origin, size } of entries) {
    const model = load(path, origin);
    const recoding = recodings.get(model) ?? recode(model, codeOf);
    recodings.set(model, recoding);
    rules.set(symbol, { symbol, size, model, origin, recoding, nested: hierarchies.get(model.description) });
  }
  const recoding = recode(main, (text) => (rules.has(text) ? EXPANDED : codeOf(text)));

  const hierarchy: Hierarchy = {
    symbols: [...codes.keys()],
    main: { model: main, origin, recoding, nested: hierarchies.get(main.description) },
    rules: [...rules.values()],
    ruleOf: main.printed.map((text) => rules.get(text)),
    variables,
    usesLength,
  };
  hierarchies.set(description, hierarchy);
  return hierarchy;
}

function recode({ printed }: Model, codeOf: (printed: string) => number): Recoding {
  const codes = Int32Array.from(printed, codeOf);
  return { codes, identity: codes.every((code, index) => code === index) };
}

function readMainFile(description: Description): { path: string; origin: Span } {
  const scanner = new Scanner(description.require('MAINFILE'));
  if (scanner.done) throw scanner.unexpected('a path in double quotes');
  const origin = scanner.span;
  const path = scanner.readSymbol('WORDS');
  if (!scanner.done) {
    throw scanner.unexpected(
      'a new clause after the path',
      'Put the path in double quotes, and WHERE before the first symbol to expand.',
    );
  }
  return { path, origin };
}

function checkSymbols(entries: readonly Entry[], main: Model): void {
  const printed = new Set(main.printed.filter(Boolean));
  const seen = new Map<string, Span>();
  for (const { symbol, symbolSpan } of entries) {
    if (!printed.has(symbol)) {
      throw InputError.at(
        symbolSpan,
        `the main model ${main.description.source.name} prints no symbol ${cite(symbol)}`,
        symbolHint(symbol, main, [...printed]),
      );
    }
    const earlier = seen.get(symbol);
    if (earlier) {
      const message = `${cite(symbol)} is expanded on line ${locate(earlier).line} already`;
      throw InputError.at(symbolSpan, message, 'Keep one of the two.');
    }
    seen.set(symbol, symbolSpan);
  }
}

function symbolHint(symbol: string, main: Model, printed: string[]): string {
  const alias = main.printed[main.symbols.indexOf(symbol)] as string | undefined;
  if (alias !== undefined) return `WHERE sees symbols after their aliases, and its alias is ${cite(alias)}.`;
  const nearest = nearestName(symbol, printed);
  if (nearest) return `Did you mean ${cite(nearest)}?`;
  const listed = printed.slice(0, MOST_LISTED).map(cite).join(', ') || 'nothing';
  return `It prints ${listed}${printed.length > MOST_LISTED ? ' and more' : ''}.`;
}
