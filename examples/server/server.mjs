// A service whose config comes from a file, a .env, variables and flags. Run it in its own folder:
//   node server.mjs [--port 0] [--print-config]
// `config` has its type with no annotation: hover over it in an editor.
import {createServer} from 'node:http';
import {ValidationError} from 'config-by-example';
import {explainLayers, fromEnv, fromFile, fromFlags, parseLayers} from 'config-by-example/layers';
import options from './config.mjs';

const layers = [
  fromFile('server.yaml', {optional: true}),
  fromEnv({prefix: 'APP_', files: ['.env']}),
  fromFlags(process.argv.slice(2), {allow: ['print-config']}),
];

function serve() {
  const config = parseLayers(layers, options);
  const server = createServer((request, response) => {
    if (config.log === 'requests') console.log(request.method, request.url);
    if (request.url !== '/storage') response.end('Hello!');
    else if (request.headers.authorization !== config.adminKey) response.writeHead(403).end();
    else response.end(config.storage.type === 's3' ? config.storage.bucket : config.storage.dir);
  });
  const unit = config.timeout.endsWith('ms') ? 1 : config.timeout.endsWith('s') ? 1000 : 60_000;
  server.setTimeout(parseInt(config.timeout) * unit);
  server.listen(config.port, '127.0.0.1', () => console.log('Listening on', server.address()));
}

try {
  if (process.argv.includes('--print-config')) console.log(explainLayers(layers, options));
  else serve();
} catch (error) {
  if (!(error instanceof ValidationError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
