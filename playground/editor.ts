import {defaultKeymap, history, historyKeymap, isolateHistory} from '@codemirror/commands';
import {yaml} from '@codemirror/lang-yaml';
import {HighlightStyle, StreamLanguage, syntaxHighlighting} from '@codemirror/language';
import {javascript, json} from '@codemirror/legacy-modes/mode/javascript';
import {properties} from '@codemirror/legacy-modes/mode/properties';
import {toml} from '@codemirror/legacy-modes/mode/toml';
import {setDiagnostics} from '@codemirror/lint';
import {Compartment, EditorState, type Extension} from '@codemirror/state';
import {EditorView, keymap, lineNumbers} from '@codemirror/view';
import {tags} from '@lezer/highlight';
import type {Issue} from '../src/core/support';
import type {Format} from './state';

const LANGUAGES = {
  js: StreamLanguage.define(javascript),
  yaml: yaml(),
  json: StreamLanguage.define(json),
  toml: StreamLanguage.define(toml),
  env: StreamLanguage.define(properties),
};

/** The colours are the page's own, and so follow its dark mode. */
const LOOK = [
  EditorView.theme({
    '.cm-scroller': {fontFamily: 'var(--mono)'},
    '.cm-content': {caretColor: 'var(--text)'},
    '.cm-gutters, .cm-tooltip': {
      background: 'var(--page)',
      color: 'var(--faint)',
      borderColor: 'var(--line)',
    },
    '.cm-gutters': {borderRadius: '6px 0 0 6px'},
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      {tag: tags.comment, color: 'var(--faint)'},
      {tag: [tags.propertyName, tags.definition(tags.variableName)], color: 'var(--accent)'},
      {tag: tags.string, color: 'var(--added)'},
    ]),
  ),
];

/** Marks a change that the page has made, and not the visitor. */
const SHOWN = 'shown';

export type Typing = 'edited' | 'replaced' | 'undone';

export class Editor {
  readonly #view: EditorView;
  readonly #language = new Compartment();

  readonly #extensions: Extension;

  /** Tab is left to the browser, so that the keyboard can leave the editor. */
  constructor(parent: HTMLElement, label: string, onTyping: (how: Typing) => void) {
    this.#extensions = [
      LOOK,
      lineNumbers(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({'aria-label': label}),
      EditorView.updateListener.of(({docChanged, transactions, changes}) => {
        const is = (event: string): boolean => transactions.some(one => one.isUserEvent(event));
        if (!docChanged || is(SHOWN)) return;
        let keepsText = false;
        changes.iterGaps(() => (keepsText = true));
        onTyping(is('undo') || is('redo') ? 'undone' : keepsText ? 'edited' : 'replaced');
      }),
    ];
    this.#view = new EditorView({parent});
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts afresh, with nothing for Ctrl+Z to go back to. */
  open(text: string, format: Format): void {
    const extensions = [this.#extensions, this.#language.of(LANGUAGES[format])];
    this.#view.setState(EditorState.create({doc: text, extensions}));
  }

  /** Replaces the text, as one step for Ctrl+Z. */
  show(text: string, format: Format): void {
    this.#view.dispatch({
      changes: text === this.text ? [] : {from: 0, to: this.#view.state.doc.length, insert: text},
      effects: this.#language.reconfigure(LANGUAGES[format]),
      annotations: isolateHistory.of('full'),
      userEvent: SHOWN,
    });
  }

  underline(issues: Array<Issue>): void {
    const diagnostics = issues.map(issue => ({
      ...this.#rangeOf(issue),
      severity: issue.severity,
      message: issue.message,
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  goTo(issue: Issue): void {
    this.#view.dispatch({selection: {anchor: this.#rangeOf(issue).from}, scrollIntoView: true});
    this.#view.focus();
  }

  /** An issue says where it starts. The word there is what gets the line. */
  #rangeOf({location}: Issue): {from: number; to: number} {
    const {doc} = this.#view.state;
    const line = doc.line(Math.min(location?.line ?? 1, doc.lines));
    const column = Math.min((location?.column ?? 1) - 1, line.length);
    const [word = ''] = /^(?:"[^"]*"|'[^']*'|[^\s:=,}]+|\s+|.)/.exec(line.text.slice(column)) ?? [];
    return {from: line.from + column, to: line.from + column + word.length};
  }
}
