// The entry point for the reporter that summarizes the plugin's messages over many files.

export type {ReportedFile, ReportedMessage} from './report/files.js'
export type {SummaryOptions} from './report/summary.js'
export {summarize as default} from './report/summary.js'
