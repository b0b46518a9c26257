import { formatOfName } from '@genrgens/sequences';
import type { VNode } from 'preact';
import { bind } from '../controls/bind.js';
import { CheckField, SelectField, TextField } from '../controls/fields.js';
import { generateCommand } from '../project/command-line.js';
import { checked } from '../state/checking.js';
import { advance, setback } from '../state/running.js';
import { drawnSeeds, generated } from '../state/tools.js';
import { changeSettings, files, settings } from '../state/workspace.js';
import { GeneratedResult } from './generated-result.js';
import { ModelOptions } from './model-options.js';
import { RunButton, ToolForm } from './tool-form.js';

const FORMATS = [
  ['fasta', 'FASTA'],
  ['text', 'Text'],
  ['jsonl', 'JSON lines'],
] as const;

function MoreOptions(): VNode {
  const { format, output } = settings.value;
  return (
    <details>
      <summary>Motifs, output and model options</summary>
      <fieldset>
        <legend>Motifs</legend>
        <div class="fields halves">
          <TextField label="Avoid" placeholder="e.g. GAATTC, GGATCC" {...bind('avoid')} />
          <TextField label="Require" placeholder="e.g. TATAWAW" {...bind('require')} />
          <CheckField label="On both strands" {...bind('bothStrands')} />
        </div>
      </fieldset>
      <ModelOptions />
      <fieldset>
        <legend>Output</legend>
        <div class="fields halves">
          <TextField
            label="Output file"
            hint="Saved as soon as the run ends"
            placeholder="e.g. background.fa.gz"
            value={output}
            onChange={(name) => changeSettings({ output: name, format: formatOfName(name.trim()) ?? format })}
          />
          <TextField
            label="FASTA line width"
            hint="0 for one line"
            placeholder="60"
            numeric
            {...bind('width')}
          />
          <CheckField label="No sequence twice" {...bind('unique')} />
          <CheckField label="Symbol statistics" {...bind('statistics')} />
          <CheckField label="Hide the sequences" {...bind('hideSequences')} />
          <CheckField label="Verbose" {...bind('verbose')} />
        </div>
      </fieldset>
    </details>
  );
}

export function GenerateTool(): VNode {
  const seed = settings.value.seed.trim() || (drawnSeeds.value.generate ?? '');
  const command = generateCommand(
    { files: files.value, settings: { ...settings.value, seed } },
    checked.value.specs,
  );
  return (
    <>
      <ToolForm command={command}>
        <div class="fields main">
          <TextField label="Size" numeric {...bind('size')} />
          <TextField label="Count" placeholder="1" numeric {...bind('count')} />
          <TextField label="Seed" placeholder="random" numeric {...bind('seed')} />
          <SelectField label="Format" choices={FORMATS} {...bind('format')} />
          <RunButton>Generate</RunButton>
        </div>
        <MoreOptions />
      </ToolForm>
      {generated.value ? (
        <GeneratedResult finished={generated.value} command={command} />
      ) : (
        !advance.value &&
        !setback.value && (
          <p class="empty">
            Choose a size and a count, then press Generate. The sequences and their pictures appear here.
          </p>
        )
      )}
    </>
  );
}
