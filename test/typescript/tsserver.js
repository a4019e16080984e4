import { fork } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { find } from './project.js'

/** Talks to a project's tsserver as an editor does, and keeps the buffers. File names are relative to the project. */
export class Editor {
  #folder
  #server
  #pending = new Map()
  #buffers = new Map()
  #sequence = 0

  constructor(folder) {
    this.#folder = folder
    const flags = ['--useNodeIpc', '--disableAutomaticTypingAcquisition', '--pluginProbeLocations', folder]
    this.#server = fork(path.join(folder, 'node_modules/typescript/lib/tsserver.js'), flags, { execArgv: [] })
    this.#server.on('message', (message) => this.#pending.get(message.request_seq)?.(message))
  }

  close() {
    this.#server.kill()
  }

  path(name) {
    return path.join(this.#folder, name).replaceAll(path.sep, '/')
  }

  text(name) {
    return this.#buffers.get(name) ?? fs.readFileSync(this.path(name), 'utf8')
  }

  /** Resolves to the response's body, which is `undefined` when the server has nothing to say. */
  async request(command, args) {
    const seq = ++this.#sequence
    const { success, message, body } = await new Promise((resolve) => {
      this.#pending.set(seq, resolve)
      this.#server.send({ seq, type: 'request', command, arguments: args })
    })
    if (!success && message !== 'No content available.') throw new Error(message)
    return body
  }

  /** Opens a file, or replaces its buffer. */
  open(name, text = fs.readFileSync(this.path(name), 'utf8')) {
    this.#buffers.set(name, text)
    return this.request('updateOpen', { openFiles: [{ file: this.path(name), fileContent: text }] })
  }

  /** Replaces a piece of an open file, as typing does. */
  type(name, piece, newText) {
    const change = { start: find(this.text(name), piece), end: find(this.text(name), `${piece}‸`), newText }
    this.#buffers.set(name, this.text(name).replace(piece, newText))
    return this.request('updateOpen', { changedFiles: [{ fileName: this.path(name), textChanges: [change] }] })
  }

  at(command, name, piece, args) {
    return this.request(command, { file: this.path(name), ...find(this.text(name), piece), ...args })
  }

  over(command, name, piece, args) {
    const [start, end] = [find(this.text(name), piece), find(this.text(name), `${piece}‸`)]
    const range = { startLine: start.line, startOffset: start.offset, endLine: end.line, endOffset: end.offset }
    return this.request(command, { file: this.path(name), ...range, ...args })
  }

  async diagnostics(name) {
    const ask = (kind) => this.request(`${kind}DiagnosticsSync`, { file: this.path(name) })
    const all = [...(await ask('syntactic')), ...(await ask('semantic')), ...(await ask('suggestion'))]
    return all.map((each) => ({ ...each, at: this.show({ ...each, file: this.path(name) }) }))
  }

  /** A span as its file's name and its line, with the span in «». */
  show({ file, start, end }) {
    const name = path.relative(this.#folder, file).replaceAll(path.sep, '/')
    const line = this.text(name).split('\n')[start.line - 1]
    const [from, to] = [start.offset - 1, end.line === start.line ? end.offset - 1 : line.length]
    return `${name}: ${`${line.slice(0, from)}«${line.slice(from, to)}»${line.slice(to)}`.trim()}`
  }

  /** The text of a file after some edits. */
  edited(name, edits) {
    const lines = this.text(name).split(/(?<=\n)/)
    const offsetOf = ({ line, offset }) => lines.slice(0, line - 1).join('').length + offset - 1
    return edits
      .toSorted((a, b) => offsetOf(a.start) - offsetOf(b.start))
      .reduceRight(
        (text, { start, end, newText }) => text.slice(0, offsetOf(start)) + newText + text.slice(offsetOf(end)),
        this.text(name),
      )
  }
}
