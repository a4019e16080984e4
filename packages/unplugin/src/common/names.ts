import { isFile, SPEC_NAME } from '@re2ts/host'

/** Markup with `<script>` elements, which hosts split into several modules. */
export const MARKUP_NAME = /\.(?:html|vue|svelte|astro)$/

/** A spec's name, with or without a query. */
export const SPEC_ID = new RegExp(SPEC_NAME.source.replace(/\$$/, '(?:\\?|$$)'))

/** These ask for a file's text, its address or a worker's constructor. Others, such as `?worker_file`, for its code. */
export const ASSET_QUERY = /[?&](?:raw|url|worker|sharedworker)(?:[&=#]|$)/

/** The file whose code a module id stands for, if any. */
export function fileOf(id: string): string | undefined {
  if (id.startsWith('\0')) return undefined
  if (!id.includes('?')) return id
  // A `?` can also be part of a name, and only the disk can tell.
  const paths = [...id.matchAll(/\?|$/g)].map(({ index }) => id.slice(0, index))
  const file = paths.find(isFile) ?? paths[0]!
  return ASSET_QUERY.test(id.slice(file.length)) ? undefined : file
}

export function withSlashes(path: string): string {
  return path.replaceAll('\\', '/')
}
