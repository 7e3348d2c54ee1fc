// The differences for flags in docs/jest-validate.md, and more. Every argv comes from a real parser.
import {parseArgs} from 'node:util';
import {checkCLIOptions, formatIssues, validateCLIOptions} from 'config-by-example';
import fc from 'fast-check';
import minimist from 'minimist';
import yargs from 'yargs/yargs';
import {brief, capture} from '../../support';

const FLAGS = {
  watch: {type: 'boolean', alias: ['w', 'W']},
  outDir: {type: 'string'},
  baseURL: {type: 'string'},
  'dry-run': {type: 'boolean'},
  'server.port': {type: 'number'},
  jobs: {type: 'number'},
  mode: {type: 'string', choices: ['dev', 'prod']},
};

const mapFlags = (flags, map) =>
  Object.fromEntries(
    Object.entries(flags)
      .map(([name, flag]) => [name, map(flag)])
      .filter(([, value]) => value !== undefined),
  );
const namesOfType = (flags, type) => Object.keys(flags).filter(name => flags[name].type === type);

const PARSERS = {
  // yargs would exit on a bad choice or a missing flag by itself.
  yargs: (args, flags) =>
    yargs(args)
      .help(false)
      .options(mapFlags(flags, flag => ({...flag, choices: undefined, demandOption: undefined})))
      .parse(),
  minimist: (args, flags) =>
    minimist(args, {
      boolean: namesOfType(flags, 'boolean'),
      string: namesOfType(flags, 'string'),
      alias: mapFlags(flags, flag => flag.alias),
      default: mapFlags(flags, flag => flag.default),
    }),
  parseArgs: (args, flags) => {
    const options = mapFlags(flags, ({type, alias, default: fallback}) => ({
      type: type === 'boolean' ? type : 'string',
      ...(alias && {short: [alias].flat()[0]}),
      ...(fallback !== undefined && {default: fallback}),
    }));
    return parseArgs({args, options, strict: false}).values;
  },
};
const RAW = {
  kept: args => args,
  stripped: args => args.map(word => word.replace(/^--?/, '')),
  absent: () => undefined,
};
const PASSES = {result: true, warnings: []};

describe.each(Object.keys(PARSERS))('%s', parser => {
  function call(entry, line, {raw = 'kept', flags = FLAGS, extra = {}, settings = undefined} = {}) {
    const args = line.split(' ').filter(Boolean);
    return entry(PARSERS[parser](args, flags), {...flags, ...extra}, RAW[raw](args), settings);
  }
  const run = (line, options) => capture(() => call(validateCLIOptions, line, options));
  const issues = (line, options) => call(checkCLIOptions, line, options).issues;
  const hints = (line, options) =>
    issues(line, options).map(({path, suggestion}) => `${path} → ${suggestion}`);
  const warnsOnce = text => ({result: true, warnings: [expect.stringContaining(text)]});

  test.each(['kept', 'stripped'])('a mistyped flag warns, with the dashes %s', raw => {
    expect(run('--outDri=x', {raw})).toEqual(
      warnsOnce(
        'Unrecognized option "outDri". Did you mean "outDir"?\n  Type --outDir in place of --outDri.',
      ),
    );
    expect(run('--outDri=x', {raw, settings: {strict: true}}).error.issues).toMatchObject([
      {code: 'unknown', path: ['outDri'], suggestion: ['outDir']},
    ]);
    expect(issues('--no-wacth', {raw})).toMatchObject([{suggestion: ['watch']}]);
  });

  test('a mistyped negation keeps its negation', () => {
    if (parser === 'parseArgs') expect(hints('--no-watch')).toEqual(['no-watch → undefined']);
    else expect(run('--no-wacth')).toEqual(warnsOnce('Type --no-watch in place of --no-wacth.'));
  });

  test('an unknown flag with no name close warns, unless the dashes are stripped', () => {
    expect(run('--custom=x')).toEqual(warnsOnce('Unrecognized option "custom".\n'));
    expect(run('--custom=x', {raw: 'stripped'})).toEqual(PASSES);
    expect(hints('--custom=x', {raw: 'stripped'})).toEqual(['custom → undefined']);
  });

  test.each(Object.keys(RAW))(
    'a spelling that the host never sees warns, with the dashes %s',
    raw => {
      expect(run('--out_dir x', {raw})).toEqual(warnsOnce('Type --outDir in place of --out_dir.'));
      expect(run('--Watch', {raw})).toEqual(warnsOnce('Type --watch in place of --Watch.'));
    },
  );

  test.each(Object.keys(RAW))(
    'a long name after one dash is one finding, with the dashes %s',
    raw => {
      expect(hints('-watch', {raw})).toEqual(['watch → watch']);
      expect(issues('-watch', {raw})[0].message).toContain(
        'Unrecognized option "-watch". Did you mean "--watch"?',
      );
      expect(run('-watch', {raw}).error === undefined).toBe(raw !== 'absent');
    },
  );

  test('a long name after one dash is told also when it is misspelt, or its first letter takes the rest for a value', () => {
    expect(hints('-wacth')).toEqual(['wacth → watch']);
    expect(hints('-outDir x', {flags: {outDir: {type: 'string', alias: 'o'}}})).toEqual([
      'outDir → outDir',
    ]);
    expect(hints('-wx')).toEqual(['x → undefined']);
  });

  test.each(Object.keys(RAW))('valid flags pass, with the dashes %s', raw => {
    expect(
      run('-W --dry-run --server.port 1 --baseURL x --outDir a --jobs 2 --mode dev file', {raw}),
    ).toEqual(PASSES);
  });

  test('a spelling that the parser does not map gets the right one', () => {
    expect(hints('--base-url x')).toEqual(['base-url → baseURL']);
    expect(hints('--out-dir x --dryRun')).toEqual(
      parser === 'yargs' ? [] : ['out-dir → outDir', 'dryRun → dry-run'],
    );
    expect(hints('--server.prot 1 --sever.port 2')).toEqual([
      'server.prot → server.port',
      'sever.port → server.port',
    ]);
  });

  test.each(Object.keys(RAW))('a dashed flag is listed once, as typed, with the dashes %s', raw => {
    expect(hints('--out-dri x', {raw})).toEqual(['out-dri → outDir']);
  });

  test('each unknown flag has its suggestion', () => {
    expect(run('--wacth --outDri x --zzz', {raw: 'stripped'}).error.message).toContain(
      '● Unrecognized CLI Parameters:\n\n  Following options were not recognized:\n  ["wacth", "outDri", "zzz"]\n\n  "wacth": Did you mean "watch"?\n  "outDri": Did you mean "outDir"?\n',
    );
  });

  test("a parser's own keys and deprecated flags are never suggested", () => {
    const extra = {deprecationEntries: {watch: () => 'No.'}};
    expect(hints('--z0 --deprecationEntrie --wacth', {extra})).toEqual([
      'z0 → undefined',
      'deprecationEntrie → undefined',
      'wacth → undefined',
    ]);
  });

  test('numbers, choices and demanded flags are checked', () => {
    expect(run('--jobs many')).toEqual(warnsOnce('Option --jobs must be a number, but is "many".'));
    expect(run('--jobs=many')).toEqual(warnsOnce('but is "many"'));
    expect(run('--mode prd')).toEqual(
      warnsOnce('Option --mode must be one of "dev" or "prod", but is "prd". Did you mean "prod"?'),
    );
    const flags = {...FLAGS, input: {type: 'string', demandOption: 'Name the file.'}};
    expect(run('', {flags})).toEqual(
      warnsOnce('Option --input is required, but was not given.\n  Name the file.'),
    );
    expect(run('--input a', {flags})).toEqual(PASSES);
    expect(brief(issues('--jobs many --mode prd', {flags}))).toEqual([
      'type jobs',
      'value mode',
      'missing input',
    ]);
    expect(run('--jobs many --wacth', {settings: {strict: true}}).error.message).toContain(
      '● Invalid CLI Parameters:',
    );
  });

  test.each(Object.keys(RAW))(
    'a deprecated flag warns once, and only when typed, with the dashes %s',
    raw => {
      const flags = {
        watch: {type: 'boolean', alias: 'w'},
        color: {type: 'string', default: 'auto'},
        name: {type: 'string'},
      };
      const extra = {deprecationEntries: {watch: () => 'No watching.', color: () => 'No colour.'}};
      expect(run('-w', {raw, flags, extra})).toEqual(warnsOnce('watch:\n\nNo watching.'));
      expect(run('--name color', {raw, flags, extra})).toEqual(PASSES);
      expect(run('--color=never', {raw, flags, extra})).toEqual(warnsOnce('No colour.'));
    },
  );

  test('the table can deprecate a flag too, and an entry can cover just an alias', () => {
    expect(run('--old', {flags: {old: {type: 'boolean', deprecated: 'Use --new.'}}})).toEqual(
      warnsOnce('Option --old is deprecated.\n  Use --new.'),
    );
    const extra = {deprecationEntries: {W: () => 'Use -w.'}};
    expect([run('-W', {extra}), run('-w', {extra})]).toEqual([warnsOnce('Use -w.'), PASSES]);
  });

  test('a flag that takes one value, given twice, warns where the host gets an array', () => {
    const line = '--outDir a --outDir b';
    const told =
      parser === 'parseArgs'
        ? PASSES
        : warnsOnce('--outDir takes one value, but is given more than once');
    expect([run(line), run(line, {settings: {strict: true}})]).toEqual([told, told]);
    expect(call(checkCLIOptions, line).isValid).toBe(true);
    expect(run(line, {raw: 'stripped'})).toEqual(PASSES);
    expect(run(line, {flags: {outDir: {type: 'string', array: true}}})).toEqual(PASSES);
  });

  test.each([
    ['--watch=1', 'yargs parseArgs'],
    ['--watch=yes', 'yargs parseArgs'],
    ['--watch=no', 'minimist parseArgs'],
    ['--watch=false', 'parseArgs'],
    ['--watch=true', 'parseArgs'],
    ['--watch=maybe', 'yargs minimist parseArgs'],
  ])('%s warns under %s, which misread it', (line, misreaders) => {
    expect(run(line)).toEqual(
      misreaders.includes(parser) ? warnsOnce('--watch takes no value') : PASSES,
    );
  });

  test.each(['--jobs', '--outDir', '--outDir --watch', '--mode -w', '--outDir -- a'])(
    '%s has a value left out',
    line => {
      expect(run(line)).toEqual(warnsOnce(`Option ${line.split(' ')[0]} needs a value`));
    },
  );

  test('an empty value is a value, and a negative number is one where the parser takes it', () => {
    expect(run('--outDir=')).toEqual(PASSES);
    expect(issues('--jobs -1').some(({message}) => message.includes('--jobs=-1'))).toBe(
      parser !== 'yargs',
    );
  });

  test('a flag that is declared with its "no-" is what a slip of it meant', () => {
    const flags = {'no-color': {type: 'boolean'}};
    expect(issues('--no-colr', {flags})[0].message).toContain(
      'Type --no-color in place of --no-colr.',
    );
    expect(hints('--color', {flags})).toEqual(['color → undefined']);
  });

  test('a declared "no-" that the parser takes for a negation is told, with what works', () => {
    const flags = {'no-prompt': {type: 'boolean'}};
    if (parser === 'parseArgs') return expect(run('--no-prompt', {flags})).toEqual(PASSES);
    expect(run('--no-prompt', {flags})).toEqual(warnsOnce('Type --no-prompt=true in its place.'));
    expect(run('--no-prompt', {flags, raw: 'absent'}).error.message).toContain(
      'Unrecognized option "prompt".',
    );
    expect(hints('--no-prompt', {flags})).toEqual(['prompt → no-prompt']);
    expect(run('--no-prompt=true', {flags})).toEqual(PASSES);
    expect(run('--no-prompt', {flags, settings: {allow: ['prompt']}})).toEqual(PASSES);
  });

  test('a lone dash that the parser did not take for the value is told', () => {
    for (const outDir of [{type: 'string'}, {type: 'string', default: 'lib'}]) {
      const flags = {outDir};
      expect(run('--outDir -', {flags})).toEqual(
        parser === 'yargs' ? warnsOnce('to it: --outDir=-') : PASSES,
      );
      expect(run('--outDir=-', {flags})).toEqual(PASSES);
    }
  });

  test('deprecatedOptions is deprecationEntries', () => {
    const extra = {deprecatedOptions: {watch: () => 'No watching.', gone: () => 'Gone.'}};
    expect(run('--watch', {extra})).toEqual(warnsOnce('No watching.'));
    expect(run('--gone', {extra}).error.message).toContain('gone:\n\nGone.');
  });

  test.each(Object.keys(RAW))('nothing after -- is a flag, with the dashes %s', raw => {
    expect(run('--watch -- --wacth -watch --jobs many', {raw})).toEqual(PASSES);
  });

  test('nothing after -- counts as how a flag was typed', () => {
    expect(run('--custom=1 -- custom', {raw: 'stripped'})).toEqual(PASSES);
  });

  test('settings give a title, a comment, a place for warnings and flags to pass on', () => {
    const onWarning = jest.fn();
    const settings = {
      title: {warning: 'Hmm'},
      comment: 'Ask us.',
      onWarning,
      allow: ['inspect-brk', /^x-/g, '--env'],
    };
    expect(run('--inspect-brk --x-a --x-b --env.A=1 --zzz', {settings})).toEqual(PASSES);
    expect(onWarning.mock.calls).toEqual([
      ['Hmm:\n\n  Unrecognized option "zzz".\n\nAsk us.', expect.objectContaining({path: ['zzz']})],
    ]);
    expect(
      [run('--zzz'), run('--zzz', {settings: {}})].map(({warnings}) =>
        warnings[0].includes('jestjs.io'),
      ),
    ).toEqual([true, false]);
  });

  test('formatIssues() prints what checkCLIOptions() finds', () => {
    const settings = {strict: true};
    const found = JSON.parse(JSON.stringify(issues('-watch --zzz --mode x')));
    expect(formatIssues(found, settings)).toBe(
      run('-watch --zzz --mode x', {settings}).error.message,
    );
    expect(call(checkCLIOptions, '--watch')).toEqual({isValid: true, issues: []});
  });
});

test("keys that no one typed are the host's own", () => {
  const args = ['build', 'main.ts', '--watch'];
  const argv = yargs(args).command('build <file>', '').options(FLAGS).parse();
  expect(checkCLIOptions(argv, FLAGS, args).issues).toEqual([]);
});

test('a secret and a control character in a value stay out of the message', () => {
  const flags = {token: {choices: ['a']}, mode: {choices: ['a']}};
  const args = ['--token', 'xyzzy', '--mode', '\u001b[2J'];
  expect(checkCLIOptions(minimist(args), flags, args).issues.map(({message}) => message)).toEqual([
    'Option --token must be "a", but is "***".',
    'Option --mode must be "a", but is "\\u001b[2J".',
  ]);
});

test('all that parseArgs refuses under strict is an issue, and nothing else is', () => {
  const options = {
    out: {type: 'string', short: 'o'},
    tag: {type: 'string', multiple: true},
    force: {type: 'boolean', short: 'f'},
    v: {type: 'boolean'},
  };
  const word = fc.constantFrom(
    ...'--out -o --o -of -fo -ofile -f --f -fv -v --v --force --force= --force=false --no-force --out=a --out= --out=-a --tag --tag=b -- - a -1 -z -fz -f=1 -f1'.split(
      ' ',
    ),
  );
  fc.assert(
    fc.property(fc.array(word, {maxLength: 4}), args => {
      const {error} = capture(() => parseArgs({args, options, allowPositionals: true}));
      const {values} = parseArgs({args, options, strict: false});
      expect(checkCLIOptions(values, options, args).isValid).toBe(error === undefined);
    }),
    {seed: 1, numRuns: 4000},
  );
  expect(checkCLIOptions({o: true}, options, ['--o', 'x']).issues[0].message).toContain(
    'Type -o in place of --o.',
  );
});

describe("yargs' own features", () => {
  const messages = (line, flags, set = parser => parser) => {
    const args = line.split(' ');
    return checkCLIOptions(set(yargs(args)).options(flags).parse(), flags, args).issues.map(
      ({message}) => message,
    );
  };

  test('what coerce returns is not judged, but what was typed is', () => {
    const flags = {since: {type: 'number', coerce: time => new Date(time)}};
    expect(messages('--since 5', flags)).toEqual([]);
    expect(messages('--since now', flags)).toEqual([
      'Option --since must be a number, but is "now".',
    ]);
  });

  test.each(['add name', 'add name --watch', 'add name watch'])(
    'a positional that is spelt like its name is no flag: %s',
    line => {
      expect(
        messages(line, FLAGS, parser =>
          parser.command('add <name> [more]', '').options({mode: {}}),
        ),
      ).toEqual([]);
    },
  );

  test('values are checked under strip-dashed', () => {
    const flags = {'max-jobs': {type: 'number', demandOption: true}};
    const stripped = parser => parser.parserConfiguration({'strip-dashed': true}).fail(() => {});
    expect(messages('--max-jobs 2', flags, stripped)).toEqual([]);
    expect(messages('--max-jobs x', flags, stripped)).toEqual([
      'Option --max-jobs must be a number, but is "x".',
    ]);
  });

  test('the shorthands for a type count', () => {
    expect(
      messages('--a x --b=1 --c --d 1 --d 2 --e --e', {
        a: {number: true},
        b: {boolean: true},
        c: {string: true},
        d: {number: true, array: true},
        e: {count: true},
      }),
    ).toEqual([
      expect.stringContaining('-a must be a number'),
      expect.stringContaining('-b takes no value'),
      expect.stringContaining('-c needs a value'),
    ]);
  });
});

test.each([
  [['-ab'], ['a', 'b']],
  [['-dry'], ['dry']],
  [['-rot'], ['r', 'o', 't']],
  [['-wach'], ['wach']],
])('the letters of %p are told as %p', (words, names) => {
  const argv = {_: [], ...Object.fromEntries([...words[0].slice(1)].map(letter => [letter, true]))};
  const {issues} = checkCLIOptions(argv, {ab: {}, dry: {}, root: {}, watch: {}}, words);
  expect(issues.map(({path}) => path[0])).toEqual(names);
});

test('with no typed words, it takes two stray letters to spell a long name', () => {
  const named = table =>
    checkCLIOptions({_: [], d: true, r: true, y: true}, {dry: {}, ...table}).issues.map(
      ({path}) => path[0],
    );
  expect([named({d: {}}), named({d: {}, r: {}})]).toEqual([['dry'], ['y']]);
});

test('one stray letter is enough where the word is known', () => {
  const argv = {_: [], d: true, r: true, y: true};
  expect(checkCLIOptions(argv, {dry: {}, d: {}, r: {}}, ['-dry']).issues[0].path).toEqual(['dry']);
});
