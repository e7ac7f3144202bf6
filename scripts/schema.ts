// Builds the text of schema.json from the table of options.
import {optionTable} from '../src/options/table.js'
import {schemaOf} from '../src/options/validation.js'

export function generateSchema(): string {
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'bare-links.json',
    description: 'The options of remark-bare-links, for the plugin and its command.',
    type: 'object',
    ...schemaOf(optionTable)
  }
  return `${JSON.stringify(schema, null, 2)}\n`
}
