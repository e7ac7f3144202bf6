// Works out how every page is to be read in one run of the command.
import {type Settings, toSettings} from '../../options/settings.js'
import type {Options} from '../../options/types.js'
import type {Engine} from './generators.js'
import type {Site} from './site.js'

/** What the flags on the command line ask of every page. */
interface Wishes {
  /** Whether `.md` files are parsed as MDX too. */
  isAllMdx: boolean
  /** Whether to collect the paragraph around each address, which only `--interactive` shows. */
  needsParagraphs: boolean
  /** Whether the edits are to be written or printed, for `--fix` or `--diff`. */
  isFixing: boolean
  /** Whether the run prints the preview, which suggests `--fix` only if it would write something. */
  isPreview: boolean
}

/** The settings that apply to every page. They are plain data, so a child process can take them. */
export interface Job extends Wishes {
  options: Options
  /** The build's Markdown engine, if a config shows it. */
  engine: Engine | undefined
  hasDefinitionLists: boolean
  /** Whether the build may have remark's directives, which no known generator has. */
  mayHaveDirectives: boolean
  /** Whether the site's build runs the plugin. If not, the command describes only `--fix`. */
  runsPlugin: boolean
  /** Whether the build links `https://`, `www.` and email addresses by itself. */
  hasAutolinks: boolean
  /** Whether the run describes the edits of `--fix`. If not, it describes the plugin's links. */
  describesPlan: boolean
  /** Whether the run plans those edits, to describe them or only to suggest them. */
  isPlanning: boolean
}

export function toJob(site: Site, wishes: Wishes): Job {
  const {
    config: {options},
    builder
  } = site
  const generator = builder?.runsPlugin ? undefined : builder
  const {mdx, plugin, gfm} = options.review ?? {}
  const runsPlugin = plugin ?? !generator
  const dialect = runsPlugin ? undefined : generator
  const describesPlan = wishes.isFixing || !runsPlugin
  // `--fix` is no advice for a site that is known to run the plugin, or for the folder above a site.
  const isKnown = Boolean(plugin || builder || site.sitesBelow.length > 0)
  return {
    ...wishes,
    options: {
      ...options,
      ...(describesPlan && optionsForFix),
      ...(!runsPlugin && optionsWithoutPlugin(options))
    },
    isAllMdx: wishes.isAllMdx || Boolean(mdx),
    engine: builder?.runsPlugin ? 'commonmark' : dialect?.engine,
    hasDefinitionLists: dialect?.hasDefinitionLists ?? false,
    mayHaveDirectives: !dialect,
    runsPlugin,
    describesPlan,
    isPlanning: describesPlan || (wishes.isPreview && !isKnown),
    hasAutolinks: gfm ?? generator?.hasAutolinks ?? true
  }
}

/** `--fix` only inserts, so a link's text is always the address as typed. */
const optionsForFix: Options = {shorten: false, decode: false}

/** Only the plugin can change a link that the generator makes, or hide an email address. */
function optionsWithoutPlugin({emails}: Options): Options {
  return {gfmLiterals: 'keep', emails: emails === 'hide' ? false : emails}
}

/** Returns the settings that the build would use, but with every decision reported. */
export function settingsForReview(options: Options): Settings {
  return toSettings({...options, report: true})
}
