import type { ComponentChildren, VNode } from 'preact';

interface Props<Key extends string> {
  readonly label: string;
  /** The id of the panel that the tabs control. */
  readonly panel: string;
  readonly tabs: readonly { key: Key; content: ComponentChildren }[];
  readonly selected: Key;
  readonly onSelect: (key: Key) => void;
}

/** Tabs as the ARIA Authoring Practices have them: one stop for Tab, and arrows, Home and End within. */
export function Tabs<Key extends string>({ label, panel, tabs, selected, onSelect }: Props<Key>): VNode {
  function move(event: KeyboardEvent, from: number): void {
    const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (to + tabs.length) % tabs.length;
    onSelect(tabs[index].key);
    ((event.currentTarget as HTMLElement).parentElement!.children[index] as HTMLElement).focus();
  }

  return (
    <div class="tabs" role="tablist" aria-label={label}>
      {tabs.map(({ key, content }, index) => (
        <button
          key={key}
          type="button"
          role="tab"
          aria-selected={key === selected}
          aria-controls={panel}
          tabIndex={key === selected ? 0 : -1}
          onClick={() => onSelect(key)}
          onKeyDown={(event) => move(event, index)}
        >
          {content}
        </button>
      ))}
    </div>
  );
}
