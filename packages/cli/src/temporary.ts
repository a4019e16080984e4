import fs from 'node:fs'
import { setImmediate } from 'node:timers/promises'

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

/** Runs some work and then removes these files, also if a signal stops the process halfway. */
export async function withTemporaryFiles(files: readonly string[], work: () => Promise<void>): Promise<void> {
  const remove = (): void => files.filter(fs.existsSync).forEach((file) => fs.rmSync(file))
  const stopListening = (): void => INTERRUPTS.forEach((signal) => process.off(signal, interrupt))
  function interrupt(signal: NodeJS.Signals): void {
    remove()
    stopListening()
    // Whoever started the process is to see that the signal has ended it.
    process.kill(process.pid, signal)
  }
  for (const signal of INTERRUPTS) process.on(signal, interrupt)
  try {
    await work()
  } finally {
    remove()
    // A signal is delivered between two turns of the event loop, and would be lost without its listener.
    await setImmediate()
    await setImmediate()
    stopListening()
  }
}
