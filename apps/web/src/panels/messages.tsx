import type { Location } from '@genrgens/core';
import { CircleAlert, CircleCheck, Info, LoaderCircle, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { FileButton } from '../controls/file-button.js';
import { checked, checking, facts } from '../state/checking.js';
import { keeping } from '../state/keeping.js';
import { addFile, addSubModels } from '../state/opening.js';
import { jobMessages } from '../state/running.js';
import { files, goTo } from '../state/workspace.js';
import { counted, sentence } from '../text/quantities.js';
import type { Message } from '../worker/protocol.js';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };
const SEVERITIES = ['error', 'warning', 'info'];
const KEEPING = { kept: 'Kept in this browser', pending: 'Keeping…', failed: 'Not kept: save the model' };

function Place({ location }: { location: Location }): VNode {
  const text = `${location.file}:${location.line}:${location.column}`;
  if (!files.value.some(({ name }) => name === location.file)) return <span class="place">{text}</span>;
  return (
    <button type="button" class="place" onClick={() => goTo(location)}>
      {text}
    </button>
  );
}

function Excerpt({ location: { excerpt, length = 1 } }: { location: Location }): VNode | null {
  if (!excerpt?.text.trim()) return null;
  const { text, offset } = excerpt;
  return (
    <pre>
      {text.slice(0, offset).trimStart()}
      <mark>{text.slice(offset, offset + length) || ' '}</mark>
      {text.slice(offset + length)}
    </pre>
  );
}

function Item({ message: { severity, message, hint, location, trail = [] } }: { message: Message }): VNode {
  const Icon = ICONS[severity];
  return (
    <li class={severity}>
      <Icon role="img" aria-label={severity} />
      <div>
        <p>
          {location && <Place location={location} />} {message}
        </p>
        {location && <Excerpt location={location} />}
        {trail.map((origin, index) => (
          <p key={index} class="hint">
            Used by <Place location={origin} />
          </p>
        ))}
        {hint && <p class="hint">{hint}</p>}
      </div>
    </li>
  );
}

/** The two ways to supply a sub-model that is not open. */
function MissingFile(): VNode | null {
  const { missing } = checked.value;
  if (!missing) return null;
  return (
    <div class="actions">
      <FileButton multiple onChoose={addSubModels}>
        Add sub-models…
      </FileButton>
      <button type="button" class="button quiet" onClick={() => addFile(missing)}>
        Write it here
      </button>
    </div>
  );
}

function Verdict(): VNode {
  const { type, messages } = checked.value;
  const warnings = messages.filter(({ severity }) => severity === 'warning').length;
  const [style, Icon, text] = checking.value
    ? ['checking', LoaderCircle, 'Checking…']
    : messages.some(({ severity }) => severity === 'error')
      ? ['error', CircleAlert, 'The model has an error']
      : warnings > 0
        ? ['warning', TriangleAlert, `Valid ${type} model, ${counted(warnings, 'warning')}`]
        : ['valid', CircleCheck, `Valid ${type} model`];
  return (
    <p class={`verdict ${style}`}>
      <Icon />
      {text}
    </p>
  );
}

/** Errors, warnings and notes, from the running check and from the last job; then what the model is. */
export function Messages(): VNode {
  const all = [...checked.value.messages, ...jobMessages.value];
  const messages = [...new Map(all.map((message) => [JSON.stringify(message), message]))].sort(
    ([, one], [, other]) => SEVERITIES.indexOf(one.severity) - SEVERITIES.indexOf(other.severity),
  );
  return (
    <section id="messages" class="messages" aria-label="Messages">
      <header>
        <Verdict />
        <p class={`keeping ${keeping.value}`}>{KEEPING[keeping.value]}</p>
      </header>
      <div class="messages-body" tabIndex={0}>
        <ul aria-live="polite">
          {messages.map(([key, message]) => (
            <Item key={key} message={message} />
          ))}
        </ul>
        <MissingFile />
        <dl>
          {facts.value.map(({ label, value }, index) => (
            <div key={index}>
              <dt>{sentence(label)}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </div>
    </section>
  );
}
