// A build whose author has an old name and a wrong one among the plugin's options:
//   node examples/plugin/build.mjs
import {fileURLToPath} from 'node:url';
import {build} from 'rolldown';
import banner from './banner.mjs';

const {output} = await build({
  input: fileURLToPath(new URL('banner.mjs', import.meta.url)),
  external: ['config-by-example'],
  plugins: [banner({content: '(c) Example Ltd', extensionList: ['.js']})],
  write: false,
});
console.log(output[0].code.split('\n', 1)[0]);
