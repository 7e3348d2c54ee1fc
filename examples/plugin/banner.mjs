// A plugin for Vite or Rollup that checks its own options. It puts a banner above each bundle.
import {asIs, defaults, oneOf, option, parse, removed, renamedTo} from 'config-by-example';

const exampleConfig = defaults({
  text: option('(c) Example Ltd', {required: true, description: 'What the banner says.'}),
  style: option(oneOf('block', 'line'), {default: 'block'}),
  extensions: ['.js', '.mjs'],
  logger: option(asIs(console), {
    default: console,
    test: logger => typeof logger.info === 'function' || 'It needs an info() method.',
  }),
});

const deprecatedConfig = {
  content: renamedTo('text'),
  raw: removed('Since version 2, the text is always put in a comment.'),
};

/** @param {import('config-by-example').ConfigOf<typeof exampleConfig>} options */
export default function banner(options) {
  const {text, style, extensions, logger} = parse(options, {
    exampleConfig,
    deprecatedConfig,
    title: {error: 'banner: invalid options', warning: 'banner', deprecation: 'banner'},
    comment: '  The options are listed in the README of the banner plugin.',
  });
  const comment =
    style === 'line' ? text.replace(/^/gm, '// ') : `/*! ${text.replaceAll('*/', '* /')} */`;

  return {
    name: 'banner',
    generateBundle(_, bundle) {
      for (const [name, file] of Object.entries(bundle)) {
        if (file.type !== 'chunk' || !extensions.some(ending => name.endsWith(ending))) continue;
        file.code = `${comment}\n${file.code}`;
        logger.info(`Added the banner to ${name}.`);
      }
    },
  };
}
