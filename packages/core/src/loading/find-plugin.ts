import type { ModelPlugin } from '../contract/plugin.js';
import { textFormatOf } from '../decoding/text-formats.js';
import { InputError } from '../diagnostics/errors.js';
import type { Source } from '../diagnostics/source.js';
import { cite, nearestName } from '../diagnostics/suggest.js';
import type { Registry } from './registry.js';

const TYPE_CLAUSE = /^[\0- ]*TYPE[\0- ]*=[\0- ]*([^\0- =;:"]*)/i;

const BARE_SEQUENCE = /^[ACGTUN\s]{20,}$/i;
/** Formats that a mistyped description file can pass for. */
const LOOKALIKES = ['description', 'table'];

export function startsWithType(source: Source): boolean {
  return TYPE_CLAUSE.test(source.text);
}

/** The plugin that the file's `TYPE` clause names. */
export function findPlugin(source: Source, registry: Registry): ModelPlugin {
  const found = TYPE_CLAUSE.exec(source.text);
  if (!found) throw notADescription(source);
  const [{ length: end }, type] = found;
  const plugin = registry.find(type);
  if (plugin) return plugin;

  const types = registry.plugins.flatMap((known) => known.types);
  const nearest = nearestName(type, types);
  const known =
    types.length > 0 ? `The known types are ${types.join(', ')}.` : 'No model type is registered.';
  const remedy =
    `Install and import the package that provides it (for a standard type, @genrgens/${packageName(type)}), ` +
    'or load it with --plugin MODULE.';
  throw InputError.at(
    { source, start: end - type.length, end },
    type ? `unknown TYPE ${cite(type)}` : 'TYPE has no value',
    nearest
      ? `Did you mean ${nearest}? Another type needs its package, or --plugin MODULE.`
      : type
        ? `${known} ${remedy}`
        : known,
  );
}

function packageName(type: string): string {
  const name = type.toLowerCase().replace('ratexp', 'rational');
  return ['markov', 'grammar', 'rational', 'master'].includes(name) ? name : '<type>';
}

function notADescription(source: Source): InputError {
  const start = source.text.search(/[^\0- ]/);
  if (start < 0) {
    return InputError.at(
      { source, start: 0, end: 0 },
      'the description file is empty',
      'Start it with TYPE = …',
    );
  }
  const span = { source, start, end: start + 1 };
  const format = textFormatOf(source.verbatim);
  const bare = BARE_SEQUENCE.test(source.text.slice(start, start + 1000));
  if (!bare && (!format || LOOKALIKES.includes(format.name))) {
    return InputError.at(span, 'a description file starts with its TYPE clause', 'Put TYPE = … first.');
  }
  const remedy =
    format?.name === 'meme'
      ? 'To use a MEME background, turn it into one with genrgens convert FILE --to ggd.'
      : 'To train a model on sequences, use genrgens buildmarkov.';
  return InputError.at(span, `this is ${format?.kind ?? 'a sequence'}, not a description file`, remedy);
}
