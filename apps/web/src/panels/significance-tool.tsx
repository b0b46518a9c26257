import type { MotifSignificance } from '@genrgens/significance';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { bind } from '../controls/bind.js';
import { Card } from '../controls/card.js';
import { CheckField, SelectField, TextField } from '../controls/fields.js';
import { SaveButton } from '../controls/save-button.js';
import { NullHistogram } from '../pictures/null-histogram.js';
import { significanceCommand } from '../project/command-line.js';
import { plainNumber } from '../project/settings.js';
import { checked } from '../state/checking.js';
import { saveFile } from '../state/saving.js';
import { assessed, drawnSeeds } from '../state/tools.js';
import { files, observedFile, settings } from '../state/workspace.js';
import { counted, duration, grouped, probability } from '../text/quantities.js';
import { ModelOptions } from './model-options.js';
import { SequencePicker } from './sequence-picker.js';
import { RunButton, ToolForm } from './tool-form.js';

const NULLS = [
  ['', 'The model in the editor'],
  ['1', 'Shuffles that keep the letters'],
  ['2', 'Shuffles that keep the pairs'],
  ['3', 'Shuffles that keep the triplets'],
] as const;

const COLUMNS = ['Motif', 'Observed', 'Mean', 'SD', 'z', 'p (over)', 'p (under)'];

/** The figures in full, with tabs between. */
function asTable(rows: readonly MotifSignificance[]): Blob {
  const fields = ['motif', 'observed', 'mean', 'sd', 'z', 'pOver', 'pUnder'] as const;
  const lines = rows.map((row) => fields.map((field) => String(row[field] ?? 'NA').replace(/\s/g, '')));
  return new Blob([fields, ...lines].map((cells) => `${cells.join('\t')}\n`));
}

function Table({ rows }: { rows: readonly MotifSignificance[] }): VNode {
  return (
    <div class="table" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ motif, observed, mean, sd, z, pOver, pUnder }, index) => (
            <tr key={index}>
              <th scope="row">{motif}</th>
              <td>{grouped(observed)}</td>
              <td>{mean.toFixed(2)}</td>
              <td>{sd.toFixed(2)}</td>
              <td>{z?.toFixed(2) ?? '–'}</td>
              <td>{probability(pOver)}</td>
              <td>{probability(pUnder)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function SignificanceTool(): VNode {
  const [observed, finished] = [observedFile.value, assessed.value];
  const seed = settings.value.seed.trim() || (drawnSeeds.value.significance ?? '');
  const { specs } = checked.value;
  const command =
    observed &&
    significanceCommand({ files: files.value, settings: { ...settings.value, seed } }, specs, observed);
  const stale =
    finished &&
    (finished.files !== files.value ||
      significanceCommand(finished, specs, finished.observed).join() !== command?.join());
  const histograms = useMemo(
    () => finished?.result.map((row, index) => <NullHistogram key={index} row={row} />),
    [finished],
  );

  return (
    <>
      <ToolForm command={command}>
        <div class="intro">
          <h2>Is a motif over- or under-represented?</h2>
          <p>Compare its count in your sequences with its counts in random sets of the same lengths.</p>
        </div>
        <SequencePicker
          chosen={observed ? [observed] : []}
          onChoose={([file]) => (observedFile.value = file)}
        />
        <div class="fields halves">
          <TextField label="Motifs" placeholder="e.g. GATC, GCTGGTGG" {...bind('motifs')} />
          <SelectField label="Random sequences from" choices={NULLS} {...bind('shuffle')} />
        </div>
        <div class="fields main">
          <TextField label="Random sets" placeholder="1000" numeric {...bind('sets')} />
          <TextField label="Seed" placeholder="random" numeric {...bind('seed')} />
          <CheckField label="On both strands" {...bind('countBothStrands')} />
          <RunButton>Compare</RunButton>
        </div>
        {specs.length > 0 && !settings.value.shuffle && (
          <details>
            <summary>Model options</summary>
            <ModelOptions />
          </details>
        )}
      </ToolForm>
      {finished && (
        <div class="results">
          <Card
            title="Motif counts"
            note={[
              finished.observed.name,
              counted(finished.result[0].nullCounts.length, 'random set'),
              `seed ${plainNumber(finished.settings.seed)}`,
              duration(finished.milliseconds),
            ].join(' · ')}
            actions={
              <SaveButton onSave={() => saveFile('significance.tsv', asTable(finished.result))}>
                Save table
              </SaveButton>
            }
          >
            <Table rows={finished.result} />
            <p class="footnote">
              p = (1 + sets at least as extreme) / (1 + sets), not corrected for the number of motifs.
            </p>
            {stale && <p class="footnote stale">The model or the settings have changed since this run.</p>}
          </Card>
          {histograms}
        </div>
      )}
    </>
  );
}
