import { CircleAlert, CircleSlash, Play, Terminal } from 'lucide-preact';
import { type ComponentChildren, Fragment, type VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { CopyButton } from '../controls/copy-button.js';
import type { CommandLine } from '../project/command-line.js';
import { advance, cancelJob, jobMessages, setback } from '../state/running.js';
import { runTool } from '../state/tools.js';
import { sentence } from '../text/quantities.js';

export function RunButton({ children }: { children: string }): VNode {
  return (
    <button
      type="submit"
      class="button primary"
      title="Ctrl+Enter"
      aria-keyshortcuts="Control+Enter Meta+Enter"
    >
      <Play /> {children}
    </button>
  );
}

function Command({ command }: { command: CommandLine }): VNode {
  return (
    <div class="command" role="group" aria-label="Command line">
      <Terminal />
      <code>
        {command.map((piece, index) => (
          <Fragment key={index}>
            {index > 0 && ' '}
            <span>{piece}</span>
          </Fragment>
        ))}
      </code>
      <CopyButton label="Copy the command line" text={command.join(' ')} />
    </div>
  );
}

function Failure(): VNode {
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => notice.current!.scrollIntoView({ block: 'nearest' }), []);
  const error = jobMessages.value.find(({ severity }) => severity === 'error');
  return (
    <div class="notice failed" role="alert" ref={notice}>
      <CircleAlert />
      <p>Stopped: {error?.message}</p>
      <button
        type="button"
        class="button"
        onClick={() => document.querySelector<HTMLElement>('.messages-body')!.focus()}
      >
        Details
      </button>
    </div>
  );
}

/** The job under way, or what ended the last one. */
function Activity(): VNode | null {
  if (advance.value) {
    const { task, fraction } = advance.value;
    return (
      <div class="notice working">
        <p>
          {sentence(task)}… {fraction !== undefined && <span>{Math.floor(100 * fraction)}%</span>}
        </p>
        <progress key={fraction === undefined} aria-label={sentence(task)} value={fraction} />
        <button type="button" class="button" onClick={cancelJob}>
          Cancel
        </button>
      </div>
    );
  }
  if (setback.value === 'failed') return <Failure />;
  if (setback.value !== 'cancelled') return null;
  return (
    <div class="notice" role="status">
      <CircleSlash />
      <p>Cancelled. Nothing was saved.</p>
    </div>
  );
}

/** A tool's settings, the command line that does the same, and its progress. */
export function ToolForm({
  command,
  children,
}: {
  command?: CommandLine;
  children: ComponentChildren;
}): VNode {
  return (
    <>
      <form
        class="card tool-form"
        onSubmit={(event) => {
          event.preventDefault();
          runTool();
        }}
      >
        {children}
        {command && <Command command={command} />}
      </form>
      <Activity />
    </>
  );
}
