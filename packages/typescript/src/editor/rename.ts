import { translate } from './answers.ts'
import type { Ask, DocumentSpan, Service } from './server.ts'
import type { Specs } from './specs.ts'

interface RenameInfo {
  readonly canRename: boolean
  readonly displayName?: string
  readonly fileToRename?: string
}

const refusal = (localizedErrorMessage: string): object => ({ canRename: false, localizedErrorMessage })

export function renameMethods(ask: Ask, specs: Specs): Service {
  const toCode = (file: string, position: number): number | undefined => {
    const expansion = specs.current(file)
    return expansion ? expansion.toCode(position)[0] : position
  }

  /** A name in a `rules` block means another variable in each function that uses the block. They change together. */
  function findLocations(file: string, offset: number, options: readonly unknown[]): DocumentSpan[] {
    const found = new Map<string, DocumentSpan>()
    const starts = [{ file, offset }]
    for (const start of starts) {
      if (found.has(`${start.offset} ${start.file}`)) continue
      const locations = ask<DocumentSpan[] | undefined>('findRenameLocations', start.file, start.offset, ...options)
      for (const location of locations ?? []) {
        const { fileName, textSpan } = location
        const key = `${textSpan.start} ${fileName}`
        if (found.has(key)) continue
        found.set(key, location)
        const twins = specs.known(fileName)?.twinsOf(textSpan.start) ?? []
        for (const twin of twins) starts.push({ file: fileName, offset: twin })
      }
    }
    return [...found.values()]
  }

  function blockThatUses(locations: readonly DocumentSpan[]): string | undefined {
    for (const { fileName, textSpan } of locations) {
      const piece = specs.known(fileName)?.pieceAt(textSpan.start)
      if (piece?.kind !== 'generated') continue
      const { file, start } = piece.block
      return `${file.replace(/.*\//, '')}:${specs.textOf(file)!.getLineAndCharacterOfPosition(start).line + 1}`
    }
    return undefined
  }

  return {
    getRenameInfo(file: string, position: number, preferences: unknown) {
      const offset = toCode(file, position)
      if (offset === undefined) return refusal('re2ts: only names in actions and around blocks can be renamed.')
      const info = ask<RenameInfo>('getRenameInfo', file, offset, preferences)
      const isName = info.canRename && info.fileToRename === undefined
      const block = isName && specs.any && blockThatUses(findLocations(file, offset, [false, false, preferences]))
      if (!block) return translate(info, file, specs, 'block')
      return refusal(
        `re2ts: the block at ${block} uses \`${info.displayName}\` outside its actions; rename it by hand, ` +
          'together with the tag or configuration that names it.',
      )
    },
    findRenameLocations(file: string, position: number, ...options: unknown[]) {
      const offset = toCode(file, position)
      return offset === undefined ? undefined : translate(findLocations(file, offset, options), file, specs, 'drop')
    },
  }
}
