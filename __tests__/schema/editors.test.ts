import Ajv from 'ajv';
import {check, listOf, mapOf, option, renamedTo} from 'config-by-example';
import {toJSONSchema} from 'config-by-example/schema';
import {getLanguageService, TextDocument} from 'vscode-json-languageservice';

describe('{editor: true}, in the JSON service of VS Code', () => {
  const options = {
    exampleConfig: {
      port: 1,
      db: {host: 'a', ssl: option(true, {deprecated: 'Use tls.', description: 'Encrypts.'})},
    },
    deprecatedConfig: {prt: renamedTo('port'), gone: () => 'It is gone.'},
  };
  function open(text, editor) {
    const service = getLanguageService({});
    service.configure({
      schemas: [{uri: 'test:schema', fileMatch: ['*'], schema: toJSONSchema(options, {editor})}],
    });
    const document = TextDocument.create('test:a.json', 'json', 1, text);
    const tree = service.parseJSONDocument(document);
    return {
      offered: async () =>
        (await service.doComplete(document, document.positionAt(1), tree)).items
          .map(({label}) => label)
          .sort(),
      warnings: async () =>
        (await service.doValidation(document, tree)).map(({message}) => message).sort(),
    };
  }

  test('deprecated options are not offered', async () => {
    expect(await open('{}', false).offered()).toEqual(['db', 'gone', 'port', 'prt']);
    expect(await open('{}', true).offered()).toEqual(['db', 'port']);
  });

  test('each one that is set gets its advice, and a comment is no mistake', async () => {
    expect(
      await open('{"prt": 1, "gone": 1, /* note */ "db": {"ssl": true},}', true).warnings(),
    ).toEqual([
      'Deprecated: It is gone.',
      'Deprecated: Use tls.',
      'Deprecated: renamed to "port".',
    ]);
  });
});

test.each([
  [{'x-a': {any: 1}, db: {'x-b': 1}, jobs: [{'x-c': 1}], 'a.b': 1, ANCHORS: 1}, true],
  [{'x-port': 'a'}, false],
  [{env: {'x-a': 1}}, false],
  [{axb: 1}, false],
  [{'ax-': 1}, false],
])('under allow, check() and Ajv agree on %j', (config, isValid) => {
  const exampleConfig = {'x-port': 1, db: {host: 'a'}, jobs: listOf({run: 'a'}), env: mapOf('a')};
  const options = {exampleConfig, strict: true, allow: [/^x-/g, 'a.b', /^anchors$/i]};
  expect([
    check(config, options).isValid,
    new Ajv({strict: true}).validate(toJSONSchema(options), config),
  ]).toEqual([isValid, isValid]);
});
