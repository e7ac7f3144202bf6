module.exports = async ({markdownAST, markdownNode}) => {
  const {unified} = await import('unified')
  const {default: remarkBareLinks} = await import('remark-bare-links')
  const processor = unified().use(remarkBareLinks)
  return processor.runSync(markdownAST, markdownNode.internal.content)
}
