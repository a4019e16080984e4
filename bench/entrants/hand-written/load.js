import fs from 'node:fs'

const read = (name) => fs.readFileSync(new URL(`${name}.js`, import.meta.url), 'utf8')

/** A hand-written scanner as one module, with each `kind('…')` turned into the number that an enum would give. */
export function handWritten(set, name) {
  return read(name)
    .replace(/^import [^]*? from '\.\/common\.js'$/m, () => read('common'))
    .replace(/^export /gm, '')
    .replace(/\bKEYWORD_KINDS\b/g, () => JSON.stringify(set.keywords.map((word) => [word, set.kinds.get(word)])))
    .replace(/\bkind\('(.+?)'\)/g, (_, token) => {
      if (!set.kinds.has(token)) throw new Error(`the token set ${name} has no ${token}`)
      return set.kinds.get(token)
    })
}
