import {check, formatIssues, oneOf, option} from 'config-by-example';
import {readConfigFile} from 'config-by-example/files';
import {toJSONSchema} from 'config-by-example/schema';
import {fileWith, textOf, warningsOf} from '../../support';

/** All that is said of a value: where it is unknown, where it breaks a rule, and in a file that is broken. */
async function everythingSaid(name, value) {
  const line = `${name}: ${JSON.stringify(value)}\n`;
  const {config, source} = await readConfigFile(fileWith('a.yaml', line));
  const examples = [
    {other: 1},
    {[name]: option('a', {pattern: /^$/})},
    {[name]: option('a', {test: typed => `Not ${typed}.`})},
  ];
  const issues = examples.flatMap(exampleConfig => check(config, {exampleConfig, source}).issues);
  const broken = await readConfigFile(fileWith('a.yaml', `${line}]`)).catch(error => error.message);
  const schema = toJSONSchema({exampleConfig: {[name]: option('a', {default: value})}});
  return JSON.stringify([issues, schema]) + formatIssues(issues) + broken;
}

test.each([
  'postgresql://db.test/shop?user=app&password=xyzzy',
  'https://api.test/v1?api_key=xyzzy&page=2',
  'https://a.test/#access_token=xyzzy',
  'https://a.test/blob?sv=1&sig=xyzzy8Hq2%3D',
  'jdbc:sqlserver://h;user=sa;password=xyzzy;ssl=true',
  'Server=h;User Id=sa;Pwd=abc xyzzy;Database=d',
  'Driver={x};PWD={a;xyzzy}',
  'AccountName=a;AccountKey=xyzzy==',
  "host=h password='a xyzzy' dbname=d",
  'postgres//u:xyzzy@h/db',
  'postgres:/u:xyzzy@h/db',
  'redis://:xyzzy@h',
  'u:xyzzy@tcp(h:3306)/db',
  'deploy --token=xyzzy',
])('the secret in %s is masked', async value => {
  expect(await everythingSaid('databseUrl', value)).not.toContain('xyzzy');
});

test.each(
  'pass pwd DB_PASS smtpPass APP_KEY stripe_key signingKey ENCRYPTION_KEY jwt_key_base64 sshKeys'.split(
    ' ',
  ),
)('the value of %s is masked', async name => {
  expect(await everythingSaid(name, 'xyzzy')).not.toContain('xyzzy');
});

test.each('passThrough cacheKey sort_key publicKey keyboard passRate keyPrefix'.split(' '))(
  'the value of %s is shown',
  name => {
    expect(warningsOf({[name]: 'plum77'}, {a: 1})).toContain('plum77');
  },
);

test.each(['key', 'mapbox_key', 'dbpass', 'auth', 'salt'])(
  'under %s, the look of the value decides',
  async name => {
    for (const value of ['a8Hq2xyzzy', 'sk_live_51xyzzy'])
      expect(await everythingSaid(name, value)).not.toContain('xyzzy');
    for (const value of ['userName', './certs/site.pem', 'ctrl+k'])
      expect(warningsOf({[name]: value}, {a: 1})).toContain(value);
    expect(textOf({[name]: 'basci'}, {[name]: oneOf('basic', 'none')})).toContain(
      'Did you mean "basic"?',
    );
  },
);

test.each(['a: !secret foo\n', 'password: !secret db_password\n'])(
  'a tag is no secret: %j',
  async text => {
    const {message} = await readConfigFile(fileWith('a.yaml', text)).catch(
      error => error.issues[0],
    );
    expect(message).toContain('!secret');
  },
);
