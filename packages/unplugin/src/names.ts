import { JSX_NAME, TYPESCRIPT_NAME } from '@re2ts/core'

export { JSX_NAME, TYPESCRIPT_NAME }
export const SPEC_NAME = /\.re\.(?:[cm]?[jt]s|[jt]sx)$/
export const SCRIPT_NAME = /\.(?:[cm]?[jt]s|[jt]sx)$/
/** Markup with `<script>` elements, which hosts split into several modules. */
export const MARKUP_NAME = /\.(?:html|vue|svelte|astro)$/

/** These ask for a file's text, its address or a worker's constructor. Others, such as `?worker_file`, for its code. */
export const ASSET_QUERY = /[?&](?:raw|url|worker|sharedworker)(?:[&=#]|$)/

/** The file whose code a module id stands for, if any. */
export function fileOf(id: string): string | undefined {
  return id.startsWith('\0') || ASSET_QUERY.test(id) ? undefined : id.replace(/\?.*$/s, '')
}

export function languageOf(file: string): 'js' | 'jsx' | 'ts' | 'tsx' {
  const language = TYPESCRIPT_NAME.test(file) ? 'ts' : 'js'
  return /\.[jt]sx$/.test(file) ? `${language}x` : language
}
