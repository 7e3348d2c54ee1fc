import {hasTypeOf, isGroup, isPlainList, isWorkerCount, typeOf} from '../example/conditions';
import {Elements} from '../example/elements';
import type {MapOf, Marker, TupleOf} from '../example/marker';
import {asMarker, flatten, isAlternatives, KIND, ruleOf, unwrap} from '../example/marker';
import type {Rules} from '../example/rules';
import {isWithinBounds} from '../example/rules';
import type {Group} from '../objects';
import type {Settings} from '../walk/settings';
import {notesOf, valuesOf} from './annotations';
import {Definitions} from './definitions';
import {groupSchema} from './group';
import {isJson, typed} from './keywords';
import {allOf, anyOf, not, NOTHING, orNull} from './logic';
import type {Position} from './presence';
import {positionInside} from './presence';
import type {JSONSchema} from './types';

export type Draft = 'draft-07' | 'draft-2020-12';
type RuleSets = Array<Rules<unknown>>;

const JSON_TYPES = ['string', 'number', 'boolean', 'null', 'array', 'object'];

/** Says in JSON Schema what the walk would accept for each kind of example. */
export class Writer {
  readonly definitions: Definitions;
  private readonly elements = new Elements();

  constructor(
    readonly settings: Settings,
    private readonly draft: Draft,
  ) {
    this.definitions = new Definitions(draft === 'draft-07' ? 'definitions' : '$defs', settings);
  }

  /** The schema of a named option, which may be null unless it is demanded. */
  option(name: string, example: unknown, outer: Position, isDemanded: boolean): JSONSchema {
    const position = withSecrecy(outer, example);
    const value = isWorkerCount(name, example)
      ? this.workerCount(example, position)
      : this.value(example, position);
    const schema = isDemanded || hasTypeOf(example, null) ? value : orNull(value);
    const values =
      position.isSecret === 'by rule'
        ? {}
        : valuesOf(name, example, position.isSecret === 'by name');
    return annotate(schema, {...notesOf(example), ...values});
  }

  /** The schema of a value that is set. */
  value(example: unknown, position: Position, rules: RuleSets = []): JSONSchema {
    const marker = asMarker(example);
    if (marker) return this.marker(marker, {...withSecrecy(position, example), deep: true}, rules);
    if (example === null && rules.length === 0) return {};
    const schema = isAlternatives(example)
      ? anyOf(flatten(example).map(alternative => this.alternative(alternative, position, rules)))
      : example === null
        ? anyOf(JSON_TYPES.map(type => typed(type, rules)))
        : this.plain(example, position, rules);
    // What the host's own condition lets through is beyond a schema. So allow all but null.
    return this.settings.condition ? anyOf([schema, not({type: 'null'})]) : schema;
  }

  private alternative(example: unknown, position: Position, rules: RuleSets): JSONSchema {
    // A rename may complete any one of them, which a schema can't follow.
    if (position.arrivals.length + position.departures.length > 0 && hasTypeOf(example, {}))
      return {type: 'object'};
    if (!asMarker(example))
      return this.plain(example, {...position, isOpen: position.isOpen && position.deep}, rules);
    return annotate(
      unwrap(example) === null ? {type: 'null'} : this.value(example, position, rules),
      notesOf(example),
    );
  }

  private workerCount(example: unknown, position: Position, rules: RuleSets = []): JSONSchema {
    const marker = asMarker(example);
    if (!this.settings.hasWorkerRule) return this.value(example, position);
    if (marker?.[KIND] === 'option')
      return this.workerCount(marker.example, position, [...rules, marker.rules]);
    return anyOf([
      typed('string', rules),
      typed('number', rules),
      hasTypeOf(example, null) ? {type: 'null'} : NOTHING,
    ]);
  }

  private plain(example: unknown, position: Position, rules: RuleSets): JSONSchema {
    if (isGroup(example)) return this.group(example, position);
    if (isPlainList(example) && example.length > 0 && position.deep) {
      return this.list(example, this.elements.of(example), position, rules);
    }
    const type = typeOf(example);
    return JSON_TYPES.includes(type) ? typed(type, rules) : NOTHING;
  }

  private marker(marker: Marker, position: Position, rules: RuleSets): JSONSchema {
    switch (marker[KIND]) {
      case 'option':
        return this.value(marker.example, position, [...rules, marker.rules]);
      case 'oneOf': {
        const values = marker.values.filter(
          value => isJson(value) && rules.every(rule => isWithinBounds(value, rule)),
        );
        return values.length > 0 ? {enum: [...new Set(values)]} : NOTHING;
      }
      case 'listOf':
        return this.list(marker, marker.example, position, rules);
      case 'tupleOf':
        return this.tuple(marker, position, rules);
      case 'mapOf':
        return this.group(marker, position);
    }
  }

  group(container: Group | MapOf, position: Position): JSONSchema {
    if (!position.isOpen) return {type: 'object'};
    return this.definitions.of(container, position, () => groupSchema(this, container, position));
  }

  private element(example: unknown, position: Position, index: number): JSONSchema {
    return annotate(
      this.value(example, positionInside(this.settings, position, index)),
      notesOf(example),
    );
  }

  private list(
    container: unknown,
    example: unknown,
    position: Position,
    rules: RuleSets,
  ): JSONSchema {
    const bounds = typed('array', rules);
    if (!position.isOpen) return bounds;
    const list = this.definitions.of(container, position, () => ({
      type: 'array',
      items: this.element(example, position, 0),
    }));
    return list.$ref
      ? allOf([list, Object.keys(bounds).length > 1 ? bounds : {}])
      : {...list, ...bounds};
  }

  /** One schema per length, since Ajv's strict mode refuses a tuple whose length is open. */
  private tuple(marker: TupleOf, position: Position, rules: RuleSets): JSONSchema {
    const bounds = typed('array', rules);
    if (!position.isOpen) return bounds;
    const {examples} = marker;
    const tuple = this.definitions.of(marker, position, () => {
      const items = examples.map((example, index) => this.element(example, position, index));
      const isDemanded = (example: unknown): boolean =>
        !this.settings.partial &&
        ruleOf(example, 'required') === true &&
        ruleOf(example, 'default') === undefined;
      const least = examples.findLastIndex(isDemanded) + 1;
      const keyword = this.draft === 'draft-07' ? 'items' : 'prefixItems';
      return anyOf(
        Array.from({length: examples.length + 1 - least}, (_, index) => {
          const length = least + index;
          return {
            type: 'array',
            ...(length > 0 && {[keyword]: items.slice(0, length), minItems: length}),
            maxItems: length,
          };
        }),
      );
    });
    return allOf([tuple, Object.keys(bounds).length > 1 ? bounds : {}]);
  }
}

function withSecrecy(position: Position, example: unknown): Position {
  return ruleOf(example, 'secret') ? {...position, isSecret: 'by rule'} : position;
}

/** In draft-07, keywords beside a `$ref` are ignored. */
export function annotate(schema: JSONSchema, notes: JSONSchema): JSONSchema {
  if (Object.keys(notes).length === 0) return schema;
  return schema.$ref ? {allOf: [schema], ...notes} : {...schema, ...notes};
}
