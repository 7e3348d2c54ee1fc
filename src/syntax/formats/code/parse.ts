import type * as Acorn from 'acorn';
import {cached, isObject} from '../../../core/support';
import {Fault, isStackOverflow} from '../../text/fault';
import type {Range} from '../../text/ranges';
import type {GroupNode, SourceEntry, SourceNode} from '../../text/tree';

const TYPE_WRAPPERS = [
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
];

export function faultOfAcorn(thrown: unknown): Fault {
  if (isStackOverflow(thrown)) throw thrown;
  const {message, pos} = thrown as Error & {pos: number};
  // It adds the place, and quotes a bad pattern whole.
  return new Fault('syntax', `${message.replace(/ \(\d+:\d+\)$|: \/.*\/(?=: )/g, '')}.`, pos);
}

function parseProgram(text: string, isTypeScript: boolean): Acorn.Program {
  let {Parser} = require('acorn') as typeof Acorn;
  if (isTypeScript) {
    const {tsPlugin} = require('@sveltejs/acorn-typescript') as {
      tsPlugin: () => (parser: typeof Parser) => typeof Parser;
    };
    Parser = Parser.extend(tsPlugin());
  }
  const faults: Array<Fault> = [];
  for (const sourceType of ['module', 'script'] as const) {
    try {
      return Parser.parse(text, {
        ecmaVersion: 'latest',
        sourceType,
        locations: isTypeScript,
        allowReturnOutsideFunction: true,
      });
    } catch (thrown) {
      faults.push(faultOfAcorn(thrown));
    }
  }
  // The reading that got further is the one that the author had in mind.
  throw faults.reduce((a, b) => (Number(b.offset) > Number(a.offset) ? b : a));
}

export function isModuleSyntax(text: string): boolean {
  return parseProgram(text, false).body.some(({type}) => /^(?:Import|Export)/.test(type));
}

/** What the `import` and `export … from` statements of a file name. */
export function importsOf(text: string, isTypeScript: boolean): Array<string> {
  return parseProgram(text, isTypeScript).body.flatMap(statement =>
    'source' in statement && statement.source ? [String(statement.source.value)] : [],
  );
}

/** What a JS or TypeScript file exports, as far as can be told without running it. */
export function parseCode(text: string, isTypeScript: boolean): SourceNode | undefined {
  return new Exports(parseProgram(text, isTypeScript)).root();
}

export function rangeOf({start, end}: Acorn.Node): Range {
  return {start, end};
}

function declaratorsOf(node: Acorn.AnyNode | null | undefined): Array<Acorn.VariableDeclarator> {
  return node?.type === 'VariableDeclaration' ? node.declarations : [];
}

function nameOf(key: Acorn.AnyNode, isComputed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** `module.exports.port` as `['module', 'exports', 'port']`. */
function chainOf(node: Acorn.AnyNode): Array<string | undefined> {
  return node.type === 'MemberExpression'
    ? [...chainOf(node.object), nameOf(node.property, node.computed)]
    : [nameOf(node, false)];
}

class Exports {
  readonly #program: Acorn.Program;
  readonly #constants = new Map<string, Acorn.AnyNode>();
  readonly #nodes = new Map<Acorn.AnyNode, SourceNode>();
  #exported: Acorn.AnyNode | undefined;
  #named: Array<SourceEntry> = [];

  #words: Map<string, number> | undefined;

  constructor(program: Acorn.Program) {
    this.#program = program;
    for (const statement of program.body) {
      const declaration =
        statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      for (const {id, init} of declaratorsOf(declaration))
        if (id.type === 'Identifier' && init) this.#constants.set(id.name, init);
    }
  }

  root(): SourceNode | undefined {
    for (const statement of this.#program.body) this.#read(statement);
    const root: SourceNode | undefined =
      this.#exported && this.#nodeOf(this.#unwrapCalls(this.#exported));
    if (root && root.kind !== 'group') return root;
    const [first] = this.#named;
    return first
      ? {kind: 'group', ...first.key, ...root, entries: [...(root?.entries ?? []), ...this.#named]}
      : root;
  }

  #read(statement: Acorn.AnyNode): void {
    if (statement.type === 'ExportDefaultDeclaration') {
      this.#exportDefault(statement.declaration);
    } else if ((statement.type as string) === 'TSExportAssignment') {
      this.#exportDefault((statement as Acorn.ExpressionStatement).expression);
    } else if (statement.type === 'ExportNamedDeclaration' && !statement.source) {
      for (const {exported, local} of statement.specifiers)
        this.#exportNamed(exported, local, true);
      for (const {id, init} of declaratorsOf(statement.declaration))
        if (init) this.#exportNamed(id, init, true);
    } else if (
      statement.type === 'ExpressionStatement' &&
      statement.expression.type === 'AssignmentExpression'
    ) {
      const {left, right} = statement.expression;
      const target = chainOf(left).join('.');
      if (target === 'module.exports') this.#exportDefault(right);
      else if (left.type === 'MemberExpression' && /^(?:module\.)?exports\.[^.]+$/.test(target))
        this.#exportNamed(left.property, right, false);
    }
  }

  #exportDefault(node: Acorn.AnyNode): void {
    this.#exported = node;
    this.#named = [];
  }

  /** Named exports are the config only in an ES module that has no default one. */
  #exportNamed(key: Acorn.AnyNode, value: Acorn.AnyNode, isEsModule: boolean): void {
    const name = nameOf(key, false);
    if (name === 'default') this.#exportDefault(value);
    else if (name !== undefined && !(isEsModule && this.#exported))
      this.#named.push({name, key: rangeOf(key), node: this.#nodeOf(value), isAssigned: true});
  }

  /** Sees through constants, type assertions and `Object.freeze`. */
  #resolve(start: Acorn.AnyNode, names: Array<string> = []): Acorn.AnyNode {
    const seen = new Set([start]);
    let last = start;
    for (const node of seen) {
      last = node;
      if (node.type === 'Identifier' && this.#constants.has(node.name)) names.push(node.name);
      if (TYPE_WRAPPERS.includes(node.type))
        seen.add((node as Acorn.ExpressionStatement).expression);
      else if (node.type === 'Identifier') seen.add(this.#constants.get(node.name) ?? node);
      else if (node.type === 'CallExpression' && chainOf(node.callee).join('.') === 'Object.freeze')
        seen.add(node.arguments[0] ?? node);
    }
    return last;
  }

  /** The object inside `defineConfig({...})`, `() => ({...})` and their like. */
  #unwrapCalls(start: Acorn.AnyNode): Acorn.AnyNode {
    const seen = new Set([this.#resolve(start)]);
    for (const node of seen) {
      if (node.type === 'ObjectExpression' || node.type === 'ArrayExpression') return node;
      // With several arguments, there is no telling which one an option came from.
      if (node.type === 'CallExpression' && node.arguments.length === 1)
        seen.add(this.#resolve(node.arguments[0] as Acorn.AnyNode));
      else if (node.type === 'ArrowFunctionExpression') seen.add(this.#resolve(node.body));
    }
    return start;
  }

  #nodeOf(written: Acorn.AnyNode): SourceNode {
    const names: Array<string> = [];
    const node = this.#nodeOfValue(this.#resolve(written, names));
    // Each name is there once for its declaration, and each but the first once more for the one before.
    const uses = names.reduce((sum, name) => sum + this.#countOf(name) - 2, 1);
    if (names.length > 0) node.references = Math.max(node.references ?? 0, uses);
    return node;
  }

  /** How often a name stands for a variable. Names of properties are no variables. */
  #countOf(name: string): number {
    if (!this.#words) {
      const words = (this.#words = new Map<string, number>());
      const nodes: Array<unknown> = [this.#program];
      for (const node of nodes) {
        if (!isObject(node)) continue;
        if (node.type === 'Identifier')
          words.set(node.name as string, (words.get(node.name as string) ?? 0) + 1);
        for (const [role, inner] of Object.entries(node))
          if (role !== 'loc' && (node.computed || (role !== 'key' && role !== 'property')))
            nodes.push(inner);
      }
    }
    return this.#words.get(name) ?? 0;
  }

  #nodeOfValue(node: Acorn.AnyNode): SourceNode {
    const {start, end} = node;
    return cached(this.#nodes, node, (): SourceNode => {
      const expression: SourceNode = {kind: 'expression', start, end};
      // Stands for the node in a constant that refers to itself.
      this.#nodes.set(node, expression);
      if (node.type === 'ObjectExpression') return this.#groupOf(node);
      if (node.type === 'ArrayExpression') return this.#listOf(node);
      return node.type === 'Literal' && !node.regex
        ? {kind: 'scalar', start, end, value: node.value}
        : expression;
    });
  }

  #groupOf({start, end, properties}: Acorn.ObjectExpression): GroupNode {
    const entries: Array<SourceEntry> = [];
    const unplaced: Array<SourceNode> = [];
    let uncertain = 0;
    for (const property of properties) {
      const isSpread = property.type === 'SpreadElement';
      const name = isSpread ? undefined : nameOf(property.key, property.computed);
      const node = this.#nodeOf(isSpread ? property.argument : property.value);
      if (isSpread || name === undefined) {
        unplaced.push(node);
        uncertain = entries.length;
      } else {
        const isAssigned = property.kind !== 'init';
        entries.push({name, key: rangeOf(property.key), node, end: property.end, isAssigned});
      }
    }
    for (const entry of entries.slice(0, uncertain)) entry.uncertain = true;
    return {kind: 'group', start, end, entries, unplaced};
  }

  /** After a spread, no element's index is known. */
  #listOf({start, end, elements}: Acorn.ArrayExpression): SourceNode {
    // A hole has no text, so it is placed after what comes before it.
    let offset = start + 1;
    const written = elements.map(element => {
      const range = element ? rangeOf(element) : {start: offset, end: offset + 1};
      offset = range.end;
      return range;
    });
    const nodes = elements.map(element =>
      element
        ? this.#nodeOf(element.type === 'SpreadElement' ? element.argument : element)
        : ({kind: 'expression', start, end: start} as const),
    );
    const spread = elements.findIndex(element => element?.type === 'SpreadElement');
    const placed = spread < 0 ? nodes.length : spread;
    return {
      kind: 'list',
      start,
      end,
      items: nodes.slice(0, placed),
      unplaced: nodes.slice(placed),
      written,
    };
  }
}
