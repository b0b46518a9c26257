import type { OptionSpec } from '@genrgens/core';
import type { VNode } from 'preact';
import { CheckField, SelectField, TextField } from '../controls/fields.js';
import { optionText, optionWords } from '../project/plugin-options.js';
import { checked } from '../state/checking.js';
import { changeSettings, settings } from '../state/workspace.js';
import { sentence } from '../text/quantities.js';

function OptionField({ spec }: { spec: OptionSpec }): VNode {
  const labels = { label: sentence(optionWords(spec)), hint: sentence(spec.description) };
  const text = optionText(spec, settings.value);
  const usual = spec.kind === 'switch' ? (spec.default ? 'T' : 'F') : String(spec.default ?? '');
  const set = (value: string): void =>
    changeSettings({ options: { ...settings.value.options, [spec.name]: value } });
  const choose = (value: string): void => set(value === usual ? '' : value);

  switch (spec.kind) {
    case 'switch':
      return (
        <CheckField {...labels} value={(text || usual) === 'T'} onChange={(on) => choose(on ? 'T' : 'F')} />
      );
    case 'choice': {
      const choices = [...new Set([usual, ...(spec.choices ?? [])])].map(
        (choice) => [choice, choice] as const,
      );
      return <SelectField {...labels} choices={choices} value={text || usual} onChange={choose} />;
    }
    default:
      return (
        <TextField
          {...labels}
          numeric={spec.kind === 'number'}
          placeholder={usual}
          value={text}
          onChange={set}
        />
      );
  }
}

/** A control for each option that the model's plugin declares, and those of its sub-models. */
export function ModelOptions(): VNode | null {
  const { type, specs } = checked.value;
  if (specs.length === 0) return null;
  return (
    <fieldset>
      <legend>{type} options</legend>
      <div class="fields halves">
        {specs.map((spec) => (
          <OptionField key={spec.name} spec={spec} />
        ))}
      </div>
    </fieldset>
  );
}
