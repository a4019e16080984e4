import { local } from './values.ts'

export const INPUT = local('input', 'inferred')
export const CURSOR = local('cursor')
export const LIMIT = local('limit')
export const MARKER = local('marker')
/** The number of an exit: the one to backtrack to while scanning, and the one to take after it. */
export const ACCEPT = local('accept')
/** The condition on entering a block, and then the state in the tables. */
export const STATE = local('state')
/** Where the token starts. */
export const START = local('start')
/** The token's hash so far, for looking up keywords. */
export const HASH = local('hash')
/** The positions of m-tags: each element is the index of the one before it, and then a position. */
export const TRIE = local('trie', 'numbers')
