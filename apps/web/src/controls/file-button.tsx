import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';

interface Props {
  readonly class?: string;
  readonly multiple?: boolean;
  readonly onChoose: (files: File[]) => void;
  readonly children: ComponentChildren;
}

/** A button that asks for files. It takes any name, since the content decides what a file is. */
export function FileButton({ class: style = 'button', multiple, onChoose, children }: Props): VNode {
  const input = useRef<HTMLInputElement>(null);
  function take(): void {
    const chosen = [...input.current!.files!];
    // Otherwise the same file could not be chosen twice running.
    input.current!.value = '';
    if (chosen.length > 0) onChoose(chosen);
  }
  return (
    <>
      <button type="button" class={style} onClick={() => input.current!.click()}>
        {children}
      </button>
      <input ref={input} type="file" multiple={multiple} hidden onChange={take} />
    </>
  );
}
