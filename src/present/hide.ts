import type {Match} from '../core/match.js'

/** `desk at example dot com`. A typed `mailto:` and its headers go, since they may hold addresses. */
export function hide({user, host}: Match): string {
  return `${user} at ${host}`.replaceAll('.', ' dot ')
}
