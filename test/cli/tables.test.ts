import {expect, test} from 'vitest'
import {generators} from '../../scripts/tables/modules.js'
import {readProjectFile} from '../helpers.js'

test.each(Object.entries(generators))(
  '%s is what `npm run tables` writes',
  async (path, generate) => {
    expect(readProjectFile(path)).toBe(await generate())
  }
)
