import type { Fact } from '@genrgens/core';
import { computed, effect, signal, untracked } from '@preact/signals';
import { WorkerClient } from '../worker/client.js';
import type { Checked, Message, ModelRequest } from '../worker/protocol.js';
import { clearMessages, jobMessages } from './running.js';
import { files, projectId, settings } from './workspace.js';

/** Milliseconds without a keystroke before the text is checked. */
const PAUSE = 250;
const UNKNOWN: Checked = { type: undefined, specs: [], messages: [] };

/** The last verdict on the open model. It stays up while the next is awaited, so that the page does not flicker. */
export const checked = signal(UNKNOWN);
export const facts = signal<readonly Fact[]>([]);
export const checking = signal(true);

const checker = new WorkerClient();
const options = computed(() => settings.value.options);

function isError({ severity }: Message): boolean {
  return severity === 'error';
}

async function check(request: ModelRequest): Promise<void> {
  const heard: Message[] = [];
  const listener = { onMessage: (message: Message) => heard.push(message) };
  const verdict = await checker.run('check', request, listener);
  if (verdict.kind === 'cancelled') return;
  const found = verdict.kind === 'done' ? verdict.result : { ...UNKNOWN, messages: heard };
  // A mistake may hide the type. Its options stay meanwhile.
  checked.value = found.type ? found : { ...found, type: checked.value.type, specs: checked.value.specs };
  checking.value = false;
  if (checked.value.messages.some(isError)) {
    facts.value = [];
    return;
  }

  const description = await checker.run('describe', request, listener);
  if (description.kind === 'cancelled') return;
  facts.value = description.kind === 'done' ? description.result : [];
  // The model loads, so what stops its description does not stop it from generating.
  const warnings = heard.map((message): Message => ({ ...message, severity: 'warning' }));
  checked.value = { ...checked.value, messages: [...checked.value.messages, ...warnings] };
}

/** From now on, checks the open model whenever its text or its options change. */
export function startChecking(): void {
  let checkedId: string | undefined;
  effect(() => {
    const request = { files: files.value, settings: { ...settings.peek(), options: options.value } };
    const opened = projectId.value !== checkedId;
    checkedId = projectId.value;
    untracked(() => {
      checker.cancel();
      if (!opened && jobMessages.value.some(isError)) clearMessages();
      checking.value = true;
      if (opened) [checked.value, facts.value] = [UNKNOWN, []];
    });
    const timer = setTimeout(() => void check(request), opened ? 0 : PAUSE);
    return () => clearTimeout(timer);
  });
}
