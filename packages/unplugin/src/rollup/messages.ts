// Gives the messages of Rollup and Rolldown the places in the spec.
import type { UnpluginOptions } from 'unplugin'
import { relocateLog, type HostLog } from '../messages/logs.ts'
import { definePlugin, type Context } from './context.ts'

/** `isPrinted` tells whether the errors of a build will pass through a logger that relocates them. */
export function createMessagePlugin(isPrinted: (context: Context) => boolean = () => false): UnpluginOptions {
  function onError(this: Context, error?: HostLog): void {
    if (!this.meta.rolldownVersion) return void relocateLog(error)
    // Rolldown hands a plugin copies of its own errors, so all that can be done is to add the right places.
    const errors =
      Array.isArray(error?.errors) && !isPrinted(this) ? (error.errors as (HostLog & { kind?: string })[]) : []
    const corrected = errors.filter((each) => {
      const { line, file } = each.loc ?? {}
      return relocateLog(each) && each.kind !== undefined && (each.loc?.line !== line || each.loc?.file !== file)
    })
    if (corrected.length === 0) return
    const message = [
      'The places above are in generated code. In your own files:',
      ...corrected.map((each) => each.message),
    ]
    throw Object.assign(new Error(message.join('\n\n')), { stack: '' })
  }
  return definePlugin('re2ts:messages', {
    onLog: { order: 'pre', handler: (_level: string, log: HostLog): void => void relocateLog(log) },
    buildEnd: onError,
    renderError: onError,
  })
}
