import { pathToFileURL } from 'node:url'

/** The two ways in which Sucrase's CommonJS, or a person's, exports a name. */
const EXPORTED = /\bexports\.([\p{ID_Continue}$]+)\s*=(?!=)|_createNamedExportFrom\(\w+, '([^']+)'/gu

/** An ES module that has a CommonJS module's exports, and gets them by `require`. The script itself runs as the main module. */
export function facadeOf(file: string, commonjs: string, isMain: boolean): string {
  const path = JSON.stringify(file)
  if (isMain) return `import Module from 'node:module'\nModule._load(${path}, null, true)\n`
  const names = new Set([...commonjs.matchAll(EXPORTED)].map(([, own, passedOn]) => own ?? passedOn))
  names.delete('default')
  return `import { createRequire } from 'node:module'
const required = createRequire(${JSON.stringify(pathToFileURL(file))})(${path})
export default required.__esModule ? required.default : required
${[...names].map((name, i) => `const value${i} = required.${name}\nexport { value${i} as ${name} }\n`).join('')}`
}
