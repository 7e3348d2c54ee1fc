// Runs one odd case through validate, parse and check of the built package, and prints what came of it.
const library = require('config-by-example');
const {oddCases} = require('./odd-cases');

(async () => {
  const [config, given] = await oddCases(library)[process.argv[2]]();
  const options = {...given, deep: true, onWarning() {}};
  const verdicts = [library.validate, library.parse].map(call => {
    try {
      return call(config, options) !== undefined;
    } catch (error) {
      if (!(error instanceof library.ValidationError)) throw error;
      return false;
    }
  });
  const {isValid, issues} = library.check(config, options);
  console.log(
    JSON.stringify({
      verdicts: [...verdicts, isValid],
      codes: [...new Set(issues.map(({code}) => code))].join(' '),
      isPolluted: 'polluted' in {},
    }),
  );
})();
