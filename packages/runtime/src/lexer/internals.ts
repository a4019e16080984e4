// Keeps the internals of results and documents out of sight. They cannot be `#fields`, which a build for ES2020 turns into
// lookups in a WeakMap, and to define a property that is not enumerable takes as long as to scan a line.

/** The one key under which such an object has its internals. */
export const INTERNALS = /* @__PURE__ */ Symbol()

/**
 * The `Symbol.toStringTag` of internals, which differ between equal results. Node's `assert`, Jest, Vitest and Chai all
 * compare the tags of two objects before their enumerable keys. So the tag takes the keys away, and spells out what counts.
 */
export function tagOf(internals: { readonly owner: { readonly state: string } }, text: string): string {
  for (const key in internals) Object.defineProperty(internals, key, { enumerable: false })
  return JSON.stringify([text, internals.owner.state, internals.owner])
}
