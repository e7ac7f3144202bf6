// The entry point for the reporter, which turns the plugin's messages into one summary.

export type {ReportedFile, ReportedMessage} from './report/files.js'
export type {SummaryOptions} from './report/summary.js'
export {summarize as default} from './report/summary.js'
