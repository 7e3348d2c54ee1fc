// The one description of this service's config. Its checks, variables, flags, type and editor schema all come from here.
import {defaults, multipleValidOptions, oneOf, option, renamedTo} from 'config-by-example';

const exampleConfig = defaults({
  port: option(3000, {
    flag: ['port', 'p'],
    integer: true,
    min: 0,
    max: 65535,
    description: 'The port to listen on.',
  }),
  logRequests: true,
  timeout: option('30s', {
    pattern: /^\d+(?:ms|s|m)$/,
    description: 'A duration, such as 500ms or 2m.',
  }),
  adminKey: option('change-me', {
    required: true,
    secret: true,
    min: 8,
    description: 'Requests for /storage need it.',
  }),
  storage: option(
    multipleValidOptions(
      {type: option(oneOf('disk'), {required: true}), dir: defaults('data')},
      {type: option(oneOf('s3'), {required: true}), bucket: option('uploads', {required: true})},
    ),
    {required: true},
  ),
});

export default {
  exampleConfig,
  deprecatedConfig: {logging: renamedTo('logRequests')},
  strict: true,
  exit: true,
};
