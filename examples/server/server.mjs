// A host that serves fixed texts. `config` has its type with no annotation: hover over it in an editor.
//   node examples/server/server.mjs <config> [--dry-run]
//   node examples/server/server.mjs --write-schema <file>
import {writeFileSync} from 'node:fs';
import {createServer} from 'node:http';
import {parse, ValidationError} from 'config-by-example';
import {readConfigFile} from 'config-by-example/files';
import {toJSONSchema} from 'config-by-example/schema';
import options from './config.mjs';

/** @param {string} file @param {boolean} isDryRun */
async function serve(file, isDryRun) {
  const {config: typed, source} = await readConfigFile(file);
  const config = parse(typed, {...options, source});
  console.log(
    `Port ${config.port}, timeout ${config.timeoutMs} ms: ${config.routes.map(({path}) => path).join(', ')}`,
  );
  if (isDryRun) return;

  const server = createServer((request, response) => {
    if (config.log === 'requests') console.log(request.method, request.url);
    const route = config.routes.find(({path}) => path === request.url);
    const isAllowed =
      route && (!route.private || request.headers.authorization === config.adminKey);
    response.writeHead(isAllowed ? 200 : 404, config.headers).end(isAllowed ? route.text : '');
  });
  server.setTimeout(config.timeoutMs).listen(config.port, '127.0.0.1');
}

const [first = 'examples/server/server.json', second] = process.argv.slice(2);
if (first === '--write-schema') {
  writeFileSync(
    second ?? 'server.schema.json',
    `${JSON.stringify(toJSONSchema(options), null, 2)}\n`,
  );
} else {
  await serve(first, second === '--dry-run').catch(error => {
    if (!(error instanceof ValidationError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  });
}
