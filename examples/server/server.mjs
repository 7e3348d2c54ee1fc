// A service whose config comes from a file, a .env, variables and flags. Run it in its own folder:
//   node server.mjs --help
// `config` has its type with no annotation: hover over it in an editor.
import {createServer} from 'node:http';
import {explainLayers, fromEnv, fromFile, fromFlags, parseLayers} from 'config-by-example/layers';
import options from './config.mjs';

const layers = [
  fromFile('server.yaml', {optional: true}),
  fromEnv({prefix: 'APP_', files: ['.env']}),
  fromFlags(undefined, {usage: 'server [options] [--print-config]', allow: ['print-config']}),
];
const config = parseLayers(layers, options);

const server = createServer((request, response) => {
  if (config.logRequests) console.log(request.method, request.url);
  if (request.url !== '/storage') response.end('Hello!');
  else if (request.headers.authorization !== config.adminKey) response.writeHead(403).end();
  else response.end(config.storage.type === 's3' ? config.storage.bucket : config.storage.dir);
});
const unit = config.timeout.endsWith('ms') ? 1 : config.timeout.endsWith('s') ? 1000 : 60_000;
server.setTimeout(parseInt(config.timeout) * unit);

if (process.argv.includes('--print-config')) console.log(explainLayers(layers, options));
else server.listen(config.port, '127.0.0.1', () => console.log('Listening on', server.address()));
