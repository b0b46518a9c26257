import { standardKeymap } from '@codemirror/commands';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  keymap,
  lineNumbers,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { baseOf } from '../pictures/colours.js';
import { look, wrapAnywhere } from './look.js';
import { mountView } from './mount-view.js';

/** Lines up to this length stay aligned, and scroll sideways where they must. */
const WIDE_LINE = /^.{101}/m;

interface Props {
  readonly label: string;
  readonly text: string;
  /** Whether a line that starts with `>` is a title. Without titles, the lines are numbered. */
  readonly titles: boolean;
  readonly colourBases: boolean;
}

/** Colours only what is in view, however long the text. */
function colours({ titles, colourBases }: Props): Extension {
  const patterns = [titles && '^>.*', colourBases && '[ACGTU]'].filter(Boolean);
  if (patterns.length === 0) return [];
  const matcher = new MatchDecorator({
    regexp: new RegExp(patterns.join('|'), 'gi'),
    decoration: ([found]) => Decoration.mark({ class: baseOf(found) ?? 'title' }),
  });
  return ViewPlugin.define(
    (view) => ({
      marks: matcher.createDeco(view),
      update(update: ViewUpdate) {
        this.marks = matcher.updateDeco(update, this.marks);
      },
    }),
    { decorations: (plugin) => plugin.marks },
  );
}

/** The start of the output, to read, search and copy. */
export function Preview(props: Props): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const extensions = [
      look,
      colours(props),
      props.titles ? [] : lineNumbers(),
      EditorState.readOnly.of(true),
      WIDE_LINE.test(props.text) ? [EditorView.lineWrapping, wrapAnywhere] : [],
      EditorView.contentAttributes.of({ 'aria-label': props.label, inputmode: 'none' }),
      keymap.of([...standardKeymap, ...searchKeymap]),
    ];
    const view = mountView(
      host.current!,
      EditorState.create({ doc: props.text.replace(/\n$/, ''), extensions }),
    );
    return () => view.destroy();
  }, [props.text, props.titles, props.colourBases]);
  return <div class="preview" ref={host} />;
}
