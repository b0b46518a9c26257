import { Download } from 'lucide-preact';
import type { VNode } from 'preact';

export function SaveButton({ onSave, children }: { onSave: () => void; children: string }): VNode {
  return (
    <button type="button" class="button" onClick={onSave}>
      <Download /> {children}
    </button>
  );
}
