// Links that hold a spec and its input in their fragment, which a browser sends to no server.
// People keep these links, so the format of a version never changes. docs/playground.md describes it.
import type { Texts } from './model.ts'

const VERSION = 1
const FRAGMENT = /^#v(\d+)(?:\.|$)/
/** Of JSON. Without a limit, a short link could unpack to more than the tab can hold. */
const MAX_BYTES = 1_000_000

/** Its message is for the visitor. */
export class LinkError extends Error {}

export const isLink = (fragment: string): boolean => FRAGMENT.test(fragment)

export async function writeLink({ source, input }: Texts): Promise<string> {
  const json = new Blob([JSON.stringify({ source, input })])
  if (json.size > MAX_BYTES) throw new LinkError('The spec and its input are too large for a link; the limit is 1 MB.')
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer()
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''))
  return `#v${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

export async function readLink(fragment: string): Promise<Texts> {
  const [prefix, version] = FRAGMENT.exec(fragment)!
  if (version !== String(VERSION)) {
    throw new LinkError(
      `This link has format ${version}, and this playground reads format ${VERSION}. Try a newer one.`,
    )
  }
  try {
    const base64 = fragment.slice(prefix.length).replaceAll('-', '+').replaceAll('_', '/')
    const packed = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
    const { source, input } = JSON.parse(await unpack(packed)) as Record<string, unknown>
    if (typeof source === 'string' && typeof input === 'string') return { source, input }
  } catch (error) {
    if (error instanceof LinkError) throw error
  }
  throw new LinkError('This link is damaged, and may have been cut short. Ask for it again, and copy all of it.')
}

/** Rejects where the data ends early or its checksum is wrong. */
async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate')).getReader()
  const decoder = new TextDecoder('utf-8', { fatal: true })
  let [text, size] = ['', 0]
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length
    if (size > MAX_BYTES) throw new LinkError('This link holds more than 1 MB, which is too large to open.')
    text += decoder.decode(chunk.value, { stream: true })
  }
  return text + decoder.decode()
}
