import { TYPESCRIPT_NAME } from '@re2ts/core'

export const WITNESS = 're2tsTypesRemain'

/**
 * Whether a host's set-up strips types cannot be told in advance. This adds a declaration that every TypeScript
 * compiler removes, so that the plugin can look at the end, and step in only if no one else did.
 */
export function withWitness(file: string, code: string): string {
  return TYPESCRIPT_NAME.test(file) ? `${code}\n;declare var ${WITNESS}: never\n` : code
}

export function typesRemain(code: string): boolean {
  return code.includes(`declare var ${WITNESS}`)
}
