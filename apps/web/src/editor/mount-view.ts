import type { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/**
 * Puts a CodeMirror view in a shadow root of `host`. There its styles are constructed style sheets, which the
 * Content-Security-Policy allows, and not a `<style>` element, which it does not.
 */
export function mountView(host: HTMLElement, state?: EditorState): EditorView {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  return new EditorView({ state, parent: root, root });
}
