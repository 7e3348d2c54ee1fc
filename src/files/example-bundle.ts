// Reach it through `readExample()`, never by import.
export {exampleOf} from '../example-file';
