import { EditorView } from '@codemirror/view';

/** Colours come from the page's custom properties, so one theme serves light and dark. */
export const look = EditorView.theme({
  '&': { height: '100%', maxHeight: 'inherit', fontSize: 'var(--code-size)', color: 'var(--ink)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    fontFamily: 'var(--mono)',
    fontVariantLigatures: 'none',
    lineHeight: '1.65',
    scrollbarWidth: 'thin',
  },
  '.cm-content': { padding: '10px 0', caretColor: 'var(--ink)' },
  '.cm-line': { padding: '0 14px' },
  '.cm-gutters': { background: 'var(--surface)', color: 'var(--faint)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '36px', padding: '0 0 0 10px' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'transparent' },
  '&.cm-focused .cm-activeLine, &.cm-focused .cm-activeLineGutter': { background: 'var(--wash)' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--accent-wash)' },
  '.cm-searchMatch': { background: 'var(--warning-wash)', outline: '1px solid var(--warning)' },
  '.cm-lintRange': { backgroundImage: 'none', textDecoration: 'underline wavy', textUnderlineOffset: '3px' },
  '.cm-lintRange-error': { background: 'var(--error-wash)', textDecorationColor: 'var(--error)' },
  '.cm-lintRange-warning': { background: 'var(--warning-wash)', textDecorationColor: 'var(--warning)' },
  '.cm-tooltip, .cm-panels': {
    background: 'var(--surface)',
    color: 'var(--ink)',
    fontFamily: 'var(--sans)',
  },
  '.cm-tooltip': { border: '1px solid var(--line-strong)', borderRadius: '6px', maxWidth: '26rem' },
  '.cm-panels.cm-panels-bottom': { borderTop: '1px solid var(--line)' },
  '.cm-textfield, .cm-button': {
    background: 'var(--surface)',
    border: '1px solid var(--line-strong)',
    borderRadius: '5px',
    color: 'inherit',
    font: 'inherit',
  },
  '.cm-diagnostic': { padding: '6px 10px' },

  '.comment, .title': { color: 'var(--muted)' },
  '.clause': { color: 'var(--accent-ink)', fontWeight: '700' },
  '.number': { color: 'var(--base-c)' },
  '.string': { color: 'var(--base-g)' },
  '.operator': { color: 'var(--violet)' },
  '.base-a': { color: 'var(--base-a)' },
  '.base-c': { color: 'var(--base-c)' },
  '.base-g': { color: 'var(--base-g)' },
  '.base-t': { color: 'var(--base-t)' },
});

export const hangingIndent = EditorView.theme({
  '.cm-content .cm-line': { paddingLeft: 'calc(14px + 4ch)', textIndent: '-4ch' },
});

/** A sequence has no words, so its brackets and dots are no places to break a line. */
export const wrapAnywhere = EditorView.theme({ '.cm-content': { lineBreak: 'anywhere' } });
