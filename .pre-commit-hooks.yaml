- id: remark-bare-links
  name: Link bare addresses
  description: Writes the confirmed links into Markdown pages.
  language: node
  entry: remark-bare-links --fix
  files: (?i)(\.(md|markdown|mdown|mdwn|mkd|mkdn|mkdown|mdx|svx)|(^|/)bare-links\.json)$
  # A page that is named on the command line is fixed even if `review.exclude` lists it.
  pass_filenames: false
