/** A longer candidate stays text: servers commonly refuse such an address anyway. */
export const maxAddressLength = 8192

/** What is nested deeper stays as it is, so that no page can overflow the call stack. */
export const maxDepth = 500
