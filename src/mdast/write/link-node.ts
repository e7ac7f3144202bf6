import type {Link, Text} from 'mdast'
import type {Match} from '../../core/match.js'
import type {Presentation} from '../../present/presentation.js'
import type {Position} from '../source/source.js'
import {withPosition} from './replace.js'

/** The node for an address: a link, or text if its presentation has no target. */
export function toNode(
  match: Match,
  presentation: Presentation,
  place: Position | undefined
): Link | Text {
  const {text: value, url, title = null, properties} = presentation
  const text: Text = {type: 'text', value}
  if (url === undefined) return withPosition(text, place)
  if (place && value === match.linkText) {
    text.position = {start: {...place.start}, end: {...place.end}}
  }
  const data = properties ? {bareLink: match, hProperties: properties} : {bareLink: match}
  return withPosition<Link>({type: 'link', url, title, children: [text], data}, place)
}
