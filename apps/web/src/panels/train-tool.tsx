import type { VNode } from 'preact';
import { bind } from '../controls/bind.js';
import { CheckField, SelectField, TextField } from '../controls/fields.js';
import { trainCommand } from '../project/command-line.js';
import { settings, trainingFiles } from '../state/workspace.js';
import { SequencePicker } from './sequence-picker.js';
import { RunButton, ToolForm } from './tool-form.js';

const ALPHABETS = [
  ['', 'Detect'],
  ['dna', 'DNA'],
  ['rna', 'RNA'],
  ['protein', 'Protein'],
  ['text', 'Any text'],
] as const;

export function TrainTool(): VNode {
  const sources = trainingFiles.value;
  return (
    <ToolForm command={sources.length > 0 ? trainCommand(sources, settings.value) : undefined}>
      <div class="intro">
        <h2>Train a Markov model</h2>
        <p>
          Count the words of real sequences. The model opens in the editor, ready to generate more like them.
        </p>
      </div>
      <SequencePicker multiple chosen={sources} onChoose={(chosen) => (trainingFiles.value = chosen)} />
      <div class="fields halves">
        <TextField label="Order" hint="How many letters each one depends on" numeric {...bind('order')} />
        <TextField
          label="Phases"
          hint="3 for coding sequences, read in frame"
          placeholder="1"
          numeric
          {...bind('phases')}
        />
        <SelectField label="Alphabet" choices={ALPHABETS} {...bind('alphabet')} />
        <TextField
          label="Pseudocount"
          hint="Added to every word, seen or not"
          placeholder="0"
          numeric
          {...bind('pseudocount')}
        />
        <CheckField label="Count both strands" {...bind('trainBothStrands')} />
        <CheckField label="Keep lower case apart" {...bind('keepCase')} />
      </div>
      <div class="submit">
        <RunButton>Train</RunButton>
      </div>
    </ToolForm>
  );
}
