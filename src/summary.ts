export type {ReportedFile, ReportedMessage} from './summary/files.js'
export {type SummaryOptions, summarize as default} from './summary/summarize.js'
