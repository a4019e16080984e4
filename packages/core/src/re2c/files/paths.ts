export function folderOf(path: string): string {
  return path.replace(/[^/\\]*$/, '')
}

/**
 * Joins POSIX or Windows paths, keeping the folder's kind of separator. `exact` leaves each `..` for the file system, where
 * it may follow a symbolic link, and `tidy` takes it out with the name before it, as Windows does in any case.
 */
export function joinPath(folder: string, path: string): { exact: string; tidy: string } {
  const whole = /^(?:[/\\]|[A-Za-z]:[/\\])/.test(path) || folder === '' ? path : `${folder}/${path}`
  const separator = /^(?:[A-Za-z]:|\\)\\/.test(whole) ? '\\' : '/'
  const root = /^[/\\]{0,2}/.exec(folder.length === 1 ? whole.replace(/^\/+/, '/') : whole)![0]
  const parts = whole.split(/[/\\]/).filter((part) => part !== '' && part !== '.')
  const kept: string[] = []
  for (const part of parts) {
    if (part === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop()
    else kept.push(part)
  }
  const tidy = root + kept.join(separator)
  return { exact: separator === '\\' || /^[A-Za-z]:\//.test(whole) ? tidy : root + parts.join(separator), tidy }
}
