// What only a file with a mistake needs. Reach it through `explanations()`, never by import.
export {missingExport} from '../formats/code/mistakes';
export {editorOf, explainFault} from '../formats/editor';
export {misreadingOf} from '../formats/mistakes/misread';
