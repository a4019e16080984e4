export const SCOPES = ['local', 'rules', 'use']
export const LISTS = ['max', 'maxnmatch', 'stags', 'mtags', 'svars', 'mvars', 'conditions', 'types']
export const KINDS = [...SCOPES, ...LISTS, 'include', 'header', 'ignore', 'getstate']

/** Both are sticky, and capture the kind of the block. */
export const COMMENT_MARKER = /\/\*!(?:(\w+):)?re2c(?![\w-])/y
// `%{` can also be a remainder and an object, so it is a marker only before a line end, a name or a block kind.
export const PERCENT_MARKER = new RegExp(`%\\{(?:(${KINDS.join('|')})\\b|(?=[ \\t]*\\r?\\n|:[A-Za-z_]))`, 'y')
