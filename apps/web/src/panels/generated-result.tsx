import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Card } from '../controls/card.js';
import { CopyButton } from '../controls/copy-button.js';
import { SaveButton } from '../controls/save-button.js';
import { Preview } from '../editor/preview.js';
import { PREVIEW_BYTES } from '../limits.js';
import { Arcs } from '../pictures/arcs.js';
import { allBases } from '../pictures/colours.js';
import { Composition, CompositionAlong } from '../pictures/composition.js';
import { Lengths } from '../pictures/lengths.js';
import { Parts } from '../pictures/parts.js';
import { type CommandLine, generateCommand, outputName } from '../project/command-line.js';
import { stem } from '../project/paths.js';
import { plainNumber } from '../project/settings.js';
import { checked, checking } from '../state/checking.js';
import { saveFile } from '../state/saving.js';
import { type Finished, saveParts } from '../state/tools.js';
import { files, settings } from '../state/workspace.js';
import { counted, duration, fileSize } from '../text/quantities.js';
import type { Generated, Output } from '../worker/protocol.js';

function Cut({ output }: { output: Output }): VNode | null {
  if (output.complete) return null;
  return (
    <p class="footnote">
      This shows the first {fileSize(PREVIEW_BYTES)}. Saving gives all {fileSize(output.whole.size)}.
    </p>
  );
}

export function GeneratedResult({
  finished,
  command,
}: {
  finished: Finished<Generated>;
  command: CommandLine;
}): VNode {
  const { count, sequences, file, statistics, survey } = finished.result;
  const { format, seed } = finished.settings;
  const name = outputName(finished);
  const stale =
    finished.files !== files.value ||
    (!checking.value && generateCommand(finished, checked.value.specs).join() !== command.join());
  const note = [
    counted(count, 'sequence'),
    fileSize(file.size),
    `seed ${plainNumber(seed)}`,
    duration(finished.milliseconds),
  ];

  // Pictures are redrawn for a new result, and not for each keystroke in the form.
  const pictures = useMemo(
    () => (
      <>
        <Parts
          survey={survey}
          count={count}
          actions={<SaveButton onSave={() => saveParts(finished)}>Save as BED</SaveButton>}
        />
        <Arcs survey={survey} />
        <Composition survey={survey} />
        <CompositionAlong survey={survey} count={count} />
        <Lengths survey={survey} />
      </>
    ),
    [finished],
  );

  return (
    <div class="results">
      <Card
        title="Output"
        note={note.join(' · ')}
        actions={
          <>
            {sequences.complete && <CopyButton label="Copy the sequences" text={sequences.preview} />}
            <SaveButton onSave={() => saveFile(name, file)}>Save sequences</SaveButton>
          </>
        }
      >
        {settings.value.hideSequences ? (
          <p class="footnote">The sequences are hidden.</p>
        ) : (
          <>
            <Preview
              label="Sequences"
              text={sequences.preview}
              titles={format === 'fasta'}
              colourBases={format !== 'jsonl' && allBases(survey.followed)}
            />
            <Cut output={sequences} />
          </>
        )}
        {stale && <p class="footnote stale">The model or the settings have changed since this run.</p>}
      </Card>
      {pictures}
      {statistics.whole.size > 0 && (
        <Card
          title="Symbol statistics"
          note="Counts and frequencies in each sequence, before aliases"
          actions={
            <SaveButton onSave={() => saveFile(`${stem(name)}.tsv`, statistics.whole)}>
              Save statistics
            </SaveButton>
          }
        >
          <Preview label="Statistics" text={statistics.preview} titles={false} colourBases={false} />
          <Cut output={statistics} />
        </Card>
      )}
    </div>
  );
}
