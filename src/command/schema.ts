// Loaded only by the commands that write from an example.
export {toJSONSchema, toMarkdown, toSampleFile} from '../schema';
