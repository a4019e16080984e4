import { TYPESCRIPT_NAME } from '../base/source/names.ts'

const READABLE = /\.(?:[cm]?[jt]s|[jt]sx|json)$/
const TYPED_FIRST = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '.json']
const PLAIN_FIRST = ['.js', '.jsx', '.mjs', '.ts', '.tsx', '.mts', '.json']

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier)
}

/** The paths that a relative import may mean, in order. TypeScript has `./words.js` stand for `./words.ts`. */
export function candidatesFor(specifier: string, importer: string): string[] {
  if (READABLE.test(specifier)) {
    const typed = specifier.endsWith('.js') ? ['ts', 'tsx'].map((ending) => specifier.replace(/js$/, ending)) : []
    return [...new Set([specifier, ...typed, specifier.replace(/js(x?)$/, 'ts$1')])]
  }
  const endings = TYPESCRIPT_NAME.test(importer) ? TYPED_FIRST : PLAIN_FIRST
  const isFolder = /(?:^|\/)\.{0,2}$/.test(specifier)
  const stems = [...(isFolder ? [] : [specifier]), `${specifier}/index`]
  return stems.flatMap((stem) => endings.map((ending) => stem + ending))
}
