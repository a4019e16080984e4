import { execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { CACHE, writeFile } from './files.js'

/** Installs a package on first use and returns its folder. Only an engine's own install script is run. */
export function install(name, version, { isEngine = false } = {}) {
  const prefix = path.join(CACHE, 'packages', `${name.replace('/', '+')}@${version}`)
  const stamp = path.join(prefix, 'installed')
  if (!fs.existsSync(stamp)) {
    console.error(`Installing ${name}@${version}`)
    const manifest = { private: true, dependencies: { [name]: version }, allowScripts: { [name]: isEngine } }
    writeFile(path.join(prefix, 'package.json'), JSON.stringify(manifest))
    // Text is text on every platform, whichever one its package was made for.
    const flags = isEngine ? '' : '--ignore-scripts --force'
    execSync(`npm install --prefix . --no-audit --no-fund --loglevel error ${flags}`, { cwd: prefix, stdio: 'pipe' })
    writeFile(stamp, '')
  }
  return path.join(prefix, 'node_modules', name)
}
