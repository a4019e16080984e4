// Starts the one Chromium that the tests share.
import { chromium } from 'playwright-core'
import { findBrowser } from './find-browser.js'

export default async function setup({ provide }) {
  const executablePath = findBrowser('Chromium', 'CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome'])
  if (!executablePath) return undefined
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update']
  const server = await chromium.launchServer({ executablePath, args, host: '127.0.0.1' })
  provide('browser', server.wsEndpoint())
  return () => server.close()
}
