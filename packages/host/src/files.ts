import fs from 'node:fs'
import { resolve } from 'node:path'

export function isFile(path: string): boolean {
  try {
    return fs.statSync(path).isFile()
  } catch {
    return false
  }
}

export function isLink(path: string): boolean {
  try {
    return fs.lstatSync(path).isSymbolicLink()
  } catch {
    return false
  }
}

/** A path without symbolic links. One that has none stays as it is written. */
export function realPath(path: string): string {
  const real = isFile(path) ? fs.realpathSync(path) : undefined
  return real === undefined || real === resolve(path) ? path : real
}

export function readBytes(path: string): Uint8Array | undefined {
  return isFile(path) ? fs.readFileSync(path) : undefined
}

/** Changes whenever the file at a path does, also through a link, or when it appears or goes. Without a file, it is the error's code. */
export function versionOf(file: string): string {
  try {
    const { ino, size, mtimeNs, ctimeNs } = fs.statSync(file, { bigint: true })
    return `${ino} ${size} ${mtimeNs} ${ctimeNs}`
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code)
  }
}
