import fs from 'node:fs'

export function isFile(path: string): boolean {
  try {
    return fs.statSync(path).isFile()
  } catch {
    return false
  }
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
