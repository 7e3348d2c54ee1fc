import {defaultKeymap, history, historyKeymap} from '@codemirror/commands';
import {yaml} from '@codemirror/lang-yaml';
import {HighlightStyle, StreamLanguage, syntaxHighlighting} from '@codemirror/language';
import {json} from '@codemirror/legacy-modes/mode/javascript';
import {properties} from '@codemirror/legacy-modes/mode/properties';
import {toml} from '@codemirror/legacy-modes/mode/toml';
import {setDiagnostics} from '@codemirror/lint';
import {Compartment} from '@codemirror/state';
import {EditorView, keymap, lineNumbers} from '@codemirror/view';
import {tags} from '@lezer/highlight';
import type {Issue} from '../src/core/support';
import type {State} from './presets';

const LANGUAGES = {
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

export class Editor {
  readonly #view: EditorView;
  readonly #language = new Compartment();

  /** Tab is left to the browser, so that the keyboard can leave the editor. */
  constructor(parent: HTMLElement, label: string, onChange: () => void) {
    this.#view = new EditorView({
      parent,
      extensions: [
        LOOK,
        lineNumbers(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        this.#language.of([]),
        EditorView.contentAttributes.of({'aria-label': label}),
        EditorView.updateListener.of(({docChanged}) => docChanged && onChange()),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  show(text: string, format: State['format']): void {
    const changes = {from: 0, to: this.#view.state.doc.length, insert: text};
    this.#view.dispatch({changes, effects: this.#language.reconfigure(LANGUAGES[format])});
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
