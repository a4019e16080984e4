// Playwright drives only its own build of Firefox, so a stock one is driven by Puppeteer, over WebDriver BiDi.
import { once } from 'node:events'
import net from 'node:net'
import { expect, onTestFinished } from 'vitest'
import { findOnPath } from '../../bench/support/files.js'

const TIMEOUT = 90_000
const MISSING = 'Firefox is not on the PATH and FIREFOX is not set'

const executablePath = process.env.FIREFOX ?? findOnPath('firefox-esr', 'firefox')

/** For `describe.skipIf`. Under CI nothing is skipped, so `openFirefox` fails there. */
export const noFirefox = !executablePath && !process.env.CI
if (noFirefox) process.stderr.write(`${MISSING}: skipped its tests.\n`)

/** Firefox calls its maker's services by itself. So it looks up no name, and all but loopback goes to a proxy that hangs up. */
const offline = (proxyPort) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
})

export async function openFirefox() {
  if (!executablePath) throw new Error(MISSING)
  const { default: puppeteer } = await import('puppeteer-core')
  const proxy = net.createServer((socket) => socket.destroy()).unref()
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  const extraPrefsFirefox = offline(proxy.address().port)
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath, extraPrefsFirefox, timeout: TIMEOUT })

  return {
    /** Opens a page for the current test, which fails if the page throws. */
    async visit(url) {
      const page = await browser.newPage()
      page.setDefaultTimeout(TIMEOUT)
      const errors = []
      // Firefox also reports what a policy has blocked, even if the page has caught that.
      page.on('pageerror', ({ message }) => message.startsWith('Content-Security-Policy:') || errors.push(message))
      onTestFinished(async () => {
        await page.close()
        expect(errors).toEqual([])
      })
      await page.goto(url)
      return page
    },
    async close() {
      await browser.close()
      proxy.close()
    },
  }
}
