import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';

interface Labelled {
  readonly label: string;
  /** A line under the control, which screen readers give as its description. */
  readonly hint?: string | undefined;
}

interface Valued<Value> extends Labelled {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

function Field({ id, label, hint, children }: Labelled & { id: string; children: ComponentChildren }): VNode {
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

export function TextField(props: Valued<string> & { placeholder?: string; numeric?: boolean }): VNode {
  const id = useId();
  return (
    <Field id={id} label={props.label} hint={props.hint}>
      <input
        id={id}
        type="text"
        inputMode={props.numeric ? 'decimal' : undefined}
        value={props.value}
        placeholder={props.placeholder}
        aria-describedby={props.hint && `${id}-hint`}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onInput={(event) => props.onChange(event.currentTarget.value)}
      />
    </Field>
  );
}

export function SelectField<Value extends string>(
  props: Valued<Value> & { choices: readonly (readonly [value: Value, text: string])[] },
): VNode {
  const id = useId();
  return (
    <Field id={id} label={props.label} hint={props.hint}>
      <select
        id={id}
        value={props.value}
        aria-describedby={props.hint && `${id}-hint`}
        onChange={(event) => props.onChange(event.currentTarget.value as Value)}
      >
        {props.choices.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
}

export function CheckField({ label, hint, value, onChange }: Valued<boolean>): VNode {
  const id = useId();
  return (
    <div class="check">
      <input
        id={id}
        type="checkbox"
        checked={value}
        aria-describedby={hint && `${id}-hint`}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <label for={id}>{label}</label>
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}
