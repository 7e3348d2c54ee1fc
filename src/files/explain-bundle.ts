// What only a file with a mistake needs. Reach it through `explanations()`, never by import.
export {missingExport} from '../formats/code/mistakes';
export {editorOf, explainFault} from '../formats/editor';
export {envLosses} from '../formats/env/losses';
export {misreadingOf} from '../mistakes/misread';
