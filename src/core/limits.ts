// Size limits that protect the plugin from extreme input.

/**
 * An address with more characters than this is not linked. Servers commonly refuse such a long URL
 * anyway.
 */
export const maxAddressLength = 8192

/** Nodes nested deeper than this are skipped, so that no page can overflow the call stack. */
export const maxDepth = 500
