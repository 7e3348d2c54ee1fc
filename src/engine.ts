// All that a plain, valid config or command line can do without. Reach it through `engine()`, never
// by import.
export {assertRules} from './example/rules';
export {issuesOfFlags} from './flags/issues';
export {runCheck, runParse, runValidate} from './walk/runs';
