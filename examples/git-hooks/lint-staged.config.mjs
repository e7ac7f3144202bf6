export default {
  // The task is a function, because lint-staged would append the staged file names to a string.
  '{*.md,*.markdown,*.mdx,*.svx,bare-links.json}': () => 'remark-bare-links --strict'
}
