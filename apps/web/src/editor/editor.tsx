import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { type Diagnostic as Underline, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Text } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import type { Location } from '@genrgens/core';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { EDITED_CHARACTERS } from '../limits.js';
import type { ModelFile } from '../project/project.js';
import { fileSize, grouped } from '../text/quantities.js';
import type { Message } from '../worker/protocol.js';
import { highlighting } from './highlighting.js';
import { hangingIndent, look } from './look.js';
import { mountView } from './mount-view.js';

/** A file in the editor: its state, with the undo history, and the end of a long text, which is left out of it. */
interface Buffer {
  state: EditorState;
  text: string;
  readonly tail: string;
}

interface Props {
  readonly file: ModelFile;
  readonly messages: readonly Message[];
  /** A place to go to. Each new object moves the cursor once. */
  readonly target: Location | undefined;
  readonly onEdit: (name: string, text: string) => void;
}

function createBuffer({ name, text }: ModelFile, onEdit: Props['onEdit']): Buffer {
  const lastLineEnd = text.lastIndexOf('\n', EDITED_CHARACTERS);
  const cut =
    text.length <= EDITED_CHARACTERS ? text.length : lastLineEnd > 0 ? lastLineEnd : EDITED_CHARACTERS;
  const extensions = [
    lineNumbers(),
    history(),
    highlightActiveLine(),
    bracketMatching(),
    highlighting,
    look,
    EditorView.lineWrapping,
    hangingIndent,
    EditorView.contentAttributes.of({ 'aria-label': 'Description file' }),
    // Ctrl+Enter runs the model, and Tab leaves the editor.
    keymap.of([...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'), ...historyKeymap, ...searchKeymap]),
    EditorView.updateListener.of(({ state, docChanged }) => {
      buffer.state = state;
      if (!docChanged) return;
      buffer.text = state.doc.toString() + buffer.tail;
      onEdit(name, buffer.text);
    }),
  ];
  const state = EditorState.create({ doc: text.slice(0, cut), extensions });
  const buffer: Buffer = { state, text, tail: text.slice(cut) };
  return buffer;
}

/** The stretch of `doc` at a location. One at the end of a line takes the character before it, to be seen. */
function rangeAt(
  doc: Text,
  { line, column, length = 1 }: Location,
): { from: number; to: number } | undefined {
  if (line > doc.lines) return undefined;
  const { from: start, to: end } = doc.line(line);
  const from = Math.max(start, Math.min(start + column - 1, end - 1));
  return { from, to: Math.min(from + length, end) };
}

function underlines(doc: Text, name: string, messages: readonly Message[]): Underline[] {
  return messages.flatMap(({ severity, message, hint, location, trail = [] }) => {
    const place = [location, ...trail].find((candidate) => candidate?.file === name);
    const range = place && rangeAt(doc, place);
    if (!range || severity === 'info') return [];
    return [{ ...range, severity, message: hint ? `${message}. ${hint}` : message }];
  });
}

/** The editor of one project. It keeps a buffer for each file that it has shown. */
export function Editor({ file, messages, target, onEdit }: Props): VNode {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const buffers = useRef(new Map<string, Buffer>()).current;
  if (buffers.get(file.name)?.text !== file.text) buffers.set(file.name, createBuffer(file, onEdit));
  const buffer = buffers.get(file.name)!;

  useLayoutEffect(() => {
    const mounted = (view.current = mountView(host.current!, buffer.state));
    return () => mounted.destroy();
  }, [buffer]);

  useLayoutEffect(() => {
    const { state } = view.current!;
    view.current!.dispatch(setDiagnostics(state, underlines(state.doc, file.name, messages)));
  }, [buffer, messages]);

  useLayoutEffect(() => {
    const range = target?.file === file.name && rangeAt(view.current!.state.doc, target);
    if (!range) return;
    view.current!.dispatch({
      selection: { anchor: range.from },
      effects: EditorView.scrollIntoView(range.from, { y: 'center' }),
    });
    view.current!.focus();
  }, [target]);

  return (
    <>
      <div class="editor" ref={host} />
      {buffer.tail && (
        <p class="editor-note">
          The first {grouped(buffer.state.doc.lines)} lines can be edited here. The other{' '}
          {fileSize(buffer.tail.length)} are kept, used and saved as they are.
        </p>
      )}
    </>
  );
}
