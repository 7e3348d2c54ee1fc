// Our schemas, in the programs that read them.
import Ajv from 'ajv';
import {check, oneOf, option, removed} from 'config-by-example';
import * as library from 'config-by-example';
import {toJSONSchema, toStandardSchema} from 'config-by-example/schema';
import {getLanguageService, TextDocument} from 'vscode-json-languageservice';
import {generate} from '../support/examples';
import {randomFrom} from '../support/random';

test('the MCP SDK lists a tool with our schemas, and calls it with the parsed config', async () => {
  const {InMemoryTransport, McpServer} = nativeRequire('@modelcontextprotocol/server');
  const schema = toStandardSchema({
    exampleConfig: {port: option(1, {default: 80}), mode: oneOf('a')},
  });
  const server = new McpServer({name: 'a', version: '1'});
  server.registerTool('start', {inputSchema: schema, outputSchema: schema}, config => ({
    content: [],
    structuredContent: config,
  }));
  const [client, serving] = InMemoryTransport.createLinkedPair();
  await server.connect(serving);
  const ask = (method, params) =>
    new Promise(resolve => {
      client.onmessage = resolve;
      void client.send({jsonrpc: '2.0', id: method, method, params});
    });

  const [tool] = (await ask('tools/list', {})).result.tools;
  expect([tool.inputSchema.type, tool.inputSchema.required, tool.outputSchema.required]).toEqual([
    'object',
    undefined,
    ['port'],
  ]);
  expect(
    (await ask('tools/call', {name: 'start', arguments: {mode: 'a'}})).result.structuredContent,
  ).toEqual({mode: 'a', port: 80});
  await server.close();
});

test('each parsed config fits the output schema', () => {
  const random = randomFrom(Number(process.env.SEED ?? 7));
  let compared = 0;
  for (let round = 0; round < 300; round++) {
    const {options, makeConfig} = generate(random, library);
    try {
      const configs = Array.from({length: 6}, () => check(makeConfig(), options)).filter(
        ({isValid}) => isValid,
      );
      const fits = new Ajv().compile(
        toStandardSchema(options)['~standard'].jsonSchema.output({target: 'draft-07'}),
      );
      for (const {config} of configs)
        expect([round, config, fits(config)]).toEqual([round, config, true]);
      compared += configs.length;
    } catch (error) {
      // A generated default may break its own rules.
      if (!error.message.includes('the default of')) throw error;
    }
  }
  expect(compared).toBeGreaterThan(300);
});

describe('the JSON service of VS Code', () => {
  const schema = toJSONSchema(
    {
      exampleConfig: {port: option(1, {description: 'Not `0`, and *not* <b>.'}), hook: () => {}},
      deprecatedConfig: {gone: removed('No more.')},
      strict: true,
    },
    {editor: true},
  );
  const service = getLanguageService({});
  service.configure({schemas: [{uri: 'test:schema', fileMatch: ['*'], schema}]});
  const ask = (method, text, ...offset) => {
    const document = TextDocument.create('test:a.json', 'json', 1, text);
    return service[method](
      document,
      ...offset.map(one => document.positionAt(one)),
      service.parseJSONDocument(document),
    );
  };

  test('it offers no comment key, no function and no removed option', async () => {
    expect((await ask('doComplete', '{}', 1)).items.map(({label}) => label).sort()).toEqual([
      '$schema',
      'port',
    ]);
  });

  test('a removed option gets its own message, once', async () => {
    expect((await ask('doValidation', '{"gone": 1}')).map(({message}) => message)).toEqual([
      'Removed: No more.',
    ]);
  });

  test('a code span in a description is code, and the rest stays text', async () => {
    expect((await ask('doHover', '{"port": 1}', 3)).contents).toEqual([
      'Not `0`, and \\*not\\* &lt;b&gt;.',
    ]);
  });
});
