import { LISTED_WARNINGS } from '../limits.js';
import { errorMessage } from './error-message.js';
import { check, describe } from './jobs/check.js';
import { annotate, generate } from './jobs/generate.js';
import { open } from './jobs/open.js';
import { significance } from './jobs/significance.js';
import { train } from './jobs/train.js';
import type { Job, JobName, Order, Reply, Reporter } from './protocol.js';

const JOBS: { [Name in JobName]: Job<Name> } = {
  open,
  check,
  describe,
  generate,
  annotate,
  train,
  significance,
};

/** Milliseconds between reports of progress. */
const PROGRESS_INTERVAL = 60;

function reply(content: Reply): void {
  postMessage(content);
}

function createReporter(): Reporter {
  const warned = new Set<string>();
  let [lastTask, lastReport] = ['', -Infinity];
  return {
    progress(task, done, total) {
      const now = performance.now();
      if (now - lastReport < PROGRESS_INTERVAL && (task === lastTask || total > 0)) return;
      [lastTask, lastReport] = [task, now];
      reply({ kind: 'advance', advance: { task, fraction: total > 0 ? done / total : undefined } });
    },
    warn(warning) {
      const key = JSON.stringify(warning);
      if (warned.size >= LISTED_WARNINGS || warned.has(key)) return;
      warned.add(key);
      reply({ kind: 'message', message: { ...warning, severity: 'warning' } });
    },
    inform: (message) => reply({ kind: 'message', message: { message, severity: 'info' } }),
  };
}

async function serve<Name extends JobName>({ name, request }: Order<Name>): Promise<void> {
  try {
    reply({ kind: 'done', result: await JOBS[name](request, createReporter()) });
  } catch (error) {
    reply({ kind: 'message', message: errorMessage(error) });
    reply({ kind: 'failed' });
  }
}

addEventListener('message', ({ data }: MessageEvent<Order>) => void serve(data));
