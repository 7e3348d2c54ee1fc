import {
  formsOf,
  hasTypeOf,
  isSet,
  isWithinBounds,
  type Rules,
  type Settings,
  type Shape,
  type ShapeOf,
  takesTypeOf,
  typesOf,
} from '../core/shape';
import {isPlainData} from '../core/support';
import {isRequired, shownDefault, shownExamples} from '../layers/published';
import {fileFactsOf, FILLED_IN_LATER, mayLackUnit, QUANTITY} from '../syntax/text/file-facts';
import {forEditors, NOT_OFFERED, notesOf} from './annotations';
import {Definitions} from './definitions';
import {groupSchema} from './group';
import {typed} from './keywords';
import {allOf, annotate, anyOf, not, NOTHING, orNull} from './logic';
import {type Position, positionInside, refusesNull} from './presence';
import type {JSONSchema} from './types';

export type Dialect = 'draft-07' | 'draft-2020-12';
type RuleSets = Array<Rules<unknown>>;

const JSON_TYPES = ['string', 'number', 'boolean', 'null', 'array', 'object'];

/** Says in JSON Schema what the walk would accept for each kind of shape. */
export class Writer {
  readonly #draft: Dialect;
  readonly definitions: Definitions;

  constructor(
    readonly settings: Settings,
    draft: Dialect,
  ) {
    this.#draft = draft;
    this.definitions = new Definitions(draft === 'draft-07' ? 'definitions' : '$defs', settings);
  }

  /** The schema of a named option, which may be null where that means "not set". */
  option(
    name: string,
    shape: Shape,
    position: Position,
    {isDemanded = false, hasOldName = false} = {},
  ): JSONSchema {
    const value = this.value(shape, position);
    // With an old name, whether `null` will do is a constraint of the group.
    const takesNull = hasOldName || !refusesNull(shape, this.settings);
    const schema = isDemanded || isSet(null, shape) || !takesNull ? value : orNull(value);
    const [fallback] = shownDefault(shape, position.secrecy);
    const examples = shownExamples(shape, position.secrecy);
    const values = {
      ...(fallback !== undefined && {default: fallback}),
      ...(examples.length > 0 && {examples}),
    };
    const whole = annotate(schema, {...notesOf(shape), ...values});
    // JSON has no function, so all that an editor could offer is `null`.
    return value === NOTHING || name === '//' ? forEditors(whole, NOT_OFFERED) : whole;
  }

  /** The schema of a value that is set. */
  value(shape: Shape, outer: Position, outerRules: RuleSets = []): JSONSchema {
    const rules = [...outerRules, ...shape.ruleSets];
    const schema = this.#form(shape, outer, rules);
    // What a shape's own verdict lets through is beyond a schema. So allow all but null.
    if (formsOf(shape).some(({accepts}) => accepts)) return anyOf([schema, not({type: 'null'})]);
    const {isSoft, takesAnything} = fileFactsOf(shape.rules) ?? {};
    // Another type only warns there.
    const isLax = (isSoft || takesAnything) && shape.kind !== 'any';
    const others = isLax ? JSON_TYPES.filter(type => !typesOf([shape]).includes(type)) : [];
    if (others.length > 0) return anyOf([schema, ...others.map(type => ({type}))]);
    return outer.file && outerRules.length === 0
      ? anyOf([schema, ...unchecked(shape, outer.file.isComplete)])
      : schema;
  }

  #form(shape: Shape, position: Position, rules: RuleSets): JSONSchema {
    switch (shape.kind) {
      case 'any':
        return rules.length === 0 ? {} : anyOf(JSON_TYPES.map(type => typed(type, rules)));
      case 'value':
        return JSON_TYPES.includes(shape.type) ? typed(shape.type, rules) : NOTHING;
      case 'choice': {
        const values = shape.values.filter(
          value => isPlainData(value) && rules.every(rule => isWithinBounds(value, rule)),
        );
        const listed = values.length > 0 ? {enum: [...new Set(values)]} : NOTHING;
        // The values stay, for an editor's completion.
        return shape.rules.open ? anyOf([listed, typed('string', rules)]) : listed;
      }
      case 'list':
      case 'tuple':
        return this.#array(shape, position, typed('array', rules));
      case 'group':
        return this.#group(shape, position);
      case 'either':
        return anyOf(shape.shapes().map(one => this.#alternative(one, position, rules)));
    }
  }

  #alternative(shape: Shape, position: Position, rules: RuleSets): JSONSchema {
    // A rename may complete any one of them, which a schema can't follow.
    if (position.arrivals.length + position.departures.length > 0 && hasTypeOf(shape, {}))
      return {type: 'object'};
    return shape.ruleSets.length > 0
      ? annotate(this.value(shape, position, rules), notesOf(shape))
      : this.#form(shape, position, rules);
  }

  #group(shape: ShapeOf<'group'>, position: Position): JSONSchema {
    if (!shape.isEntered) return {type: 'object'};
    return this.definitions.of(shape, position, () => groupSchema(this, shape, position));
  }

  #element(shape: Shape, position: Position, index: number): JSONSchema {
    const inside = positionInside(position, index);
    return annotate(this.value(shape, inside), notesOf(shape));
  }

  #array(shape: ShapeOf<'list' | 'tuple'>, position: Position, bounds: JSONSchema): JSONSchema {
    if (!shape.isEntered) return bounds;
    const schema = this.definitions.of(shape, position, () =>
      shape.kind === 'list'
        ? {type: 'array', items: this.#element(shape.element(), position, 0)}
        : this.#tuple(shape.items(), position),
    );
    if (shape.kind === 'list' && !schema.$ref) return {...schema, ...bounds};
    return allOf([schema, Object.keys(bounds).length > 1 ? bounds : {}]);
  }

  /** One schema per length, since Ajv's strict mode refuses a tuple whose length is open. */
  #tuple(shapes: Array<Shape>, position: Position): JSONSchema {
    const items = shapes.map((shape, index) => this.#element(shape, position, index));
    const least = this.settings.partial ? 0 : shapes.findLastIndex(isRequired) + 1;
    const keyword = this.#draft === 'draft-07' ? 'items' : 'prefixItems';
    const ofLength = (length: number): JSONSchema => ({
      type: 'array',
      ...(length > 0 && {[keyword]: items.slice(0, length), minItems: length}),
      maxItems: length,
    });
    return anyOf([...shapes.keys(), shapes.length].slice(least).map(ofLength));
  }
}

/** `QUANTITY` with no flag, which a schema can't have. */
const ANY_QUANTITY = QUANTITY.source.replace('a-z', 'a-zA-Z');

/** The values that an example file does not speak against: those that are filled in later, and quantities. */
function unchecked(shape: Shape, isComplete: boolean): Array<JSONSchema> {
  if (takesTypeOf(shape, '')) return mayLackUnit(shape, 1) ? [{type: 'number'}] : [];
  const patterns = [
    ...(isComplete ? [] : [FILLED_IN_LATER.source.replaceAll('[^]', String.raw`[\s\S]`)]),
    ...(hasTypeOf(shape, 0) ? [ANY_QUANTITY] : []),
  ];
  return patterns.length > 0 ? [{type: 'string', pattern: patterns.join('|')}] : [];
}
