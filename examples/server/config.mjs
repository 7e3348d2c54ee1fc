// The one description of this tool's config. Its checks, defaults, type and editor schema all come from here.
import {listOf, mapOf, oneOf, option, renamedTo} from 'config-by-example';

const exampleConfig = {
  port: option(8080, {
    default: 3000,
    integer: true,
    min: 0,
    max: 65535,
    description: 'The port to listen on.',
  }),
  log: option(oneOf('silent', 'requests'), {default: 'requests'}),
  timeoutMs: option(1000, {default: 30_000, min: 1}),
  adminKey: option('change-me', {secret: true, min: 8, description: 'Private routes ask for it.'}),
  headers: mapOf('no-store'),
  routes: option(
    listOf({
      path: option('/hello', {required: true, pattern: /^\//}),
      text: option('Hello!', {required: true}),
      private: option(true, {default: false}),
    }),
    {required: true, min: 1},
  ),
};

/** @typedef {import('config-by-example').ConfigOf<typeof exampleConfig>} Config What this tool's users write. */

export default {
  exampleConfig: option(exampleConfig, {
    test: ({adminKey, routes}) =>
      adminKey !== undefined ||
      !routes.some(route => route.private) || {
        message: 'A private route needs it.',
        path: 'adminKey',
      },
  }),
  deprecatedConfig: {timeout: renamedTo('timeoutMs', seconds => seconds * 1000)},
  strict: true,
};
