// What only a JS or TypeScript config needs. Reach it by `require`, never by import.
export {runCode} from './run-code';
