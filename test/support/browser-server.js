// Starts the one Chromium that the tests share.
import fs from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright-core'

const candidates = (process.env.PATH ?? '')
  .split(path.delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)))
const executablePath = process.env.CHROMIUM ?? candidates.find((file) => fs.existsSync(file))

export default async function setup({ provide }) {
  if (!executablePath) {
    const message = 'Chromium is not on the PATH and CHROMIUM is not set'
    if (process.env.CI) throw new Error(message)
    process.stderr.write(`${message}: skipped the browser tests.\n`)
    return undefined
  }
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update']
  const server = await chromium.launchServer({ executablePath, args, host: '127.0.0.1' })
  provide('browser', server.wsEndpoint())
  return () => server.close()
}
