// Defines the one status that an address has. The fields of the JSON output, the sections of the
// summary and the checks are all derived from it.

/** Describes each reason why `--fix` leaves a link out. The names appear in the JSON output. */
export const obstacles = {
  metadata: 'in the metadata that opens a page',
  code: 'in what some generators read as code, such as an indented fence',
  heading: 'in a heading, from which generators make anchors and menus',
  title: 'in the title of an admonition or tab, which is often plain text',
  template: 'between template tags or shortcodes, whose body may not be prose',
  html: 'inside an HTML element or a component, which may take no Markdown',
  markup: 'in a paragraph with a line that starts like another tool’s syntax',
  brackets: 'in or after brackets, or in other syntax that may be a link',
  syntax: 'where a link could change how the text around it is read',
  mdx: 'on a page that is not valid MDX, or that needs --mdx',
  comment: 'on a page with a mistyped bare-links comment',
  unpublished: 'that the site does not publish',
  generated: 'that a program generates',
  outside: 'where Git would not show the edit, unless you name a path there',
  placeholder: 'whose host or path looks like a placeholder, or is not on the public web',
  package: 'whose address looks like the name of a package',
  denied: 'whose host is in "denyHosts"',
  frequent: 'which may be your site’s own name'
}

export type Obstacle = keyof typeof obstacles

export type Status =
  /** The rules leave it as text. */
  | 'text'
  /** GFM links it by itself, and it needs no answer. */
  | 'autolink'
  /** It is under a domain that is reserved for examples, so it needs no answer. */
  | 'example'
  /** It looks like a link, but nothing shows that it is real, so it waits for an answer. */
  | 'unconfirmed'
  /** `confirmedOnly` left it as text, since only another page confirms it. It needs a verdict. */
  | 'confirmed-elsewhere'
  /** It is a new link that is confirmed or approved. */
  | 'confirmed'
  /** The plan of `--fix` writes it into its page. */
  | 'written'
  | Obstacle

export function needsAnswer(status: Status): boolean {
  return status === 'unconfirmed' || status === 'confirmed-elsewhere'
}

export function isObstacle(status: Status): status is Obstacle {
  return status in obstacles
}
