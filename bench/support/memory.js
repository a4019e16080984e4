import fs from 'node:fs'

/** The peak resident size of this process, in MB. Linux's `maxRSS` starts at the size of the parent process. */
export function peakMemory() {
  const status = process.platform === 'linux' ? fs.readFileSync('/proc/self/status', 'utf8') : ''
  return ((/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS) * 1024) / 1e6
}
