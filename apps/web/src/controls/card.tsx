import type { ComponentChildren, VNode } from 'preact';

interface Props {
  readonly title: string;
  readonly note?: string | undefined;
  readonly actions?: ComponentChildren;
  /** A narrow card shares its row where there is room. */
  readonly narrow?: boolean;
  readonly children?: ComponentChildren;
}

export function Card({ title, note, actions, narrow, children }: Props): VNode {
  return (
    <section class={narrow ? 'card narrow' : 'card'} aria-label={title}>
      <header>
        <div>
          <h3>{title}</h3>
          {note && <p>{note}</p>}
        </div>
        {actions && <div class="actions">{actions}</div>}
      </header>
      {children}
    </section>
  );
}
