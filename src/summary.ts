export type {ReportedFile, ReportedMessage} from './report/files.js'
export type {SummaryOptions} from './report/summary.js'
export {summarize as default} from './report/summary.js'
