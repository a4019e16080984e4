import { execFileSync, execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { CACHE, writeFile } from './files.js'

/** Runs `fetch` in the package's own folder, unless that has been done. */
function once(name, version, fetch) {
  const folder = path.join(CACHE, 'packages', `${name.replace('/', '+')}@${version}`)
  const stamp = path.join(folder, 'fetched')
  if (!fs.existsSync(stamp)) {
    console.error(`Installing ${name}@${version}`)
    fs.mkdirSync(folder, { recursive: true })
    fetch(folder)
    writeFile(stamp, '')
  }
  return folder
}

/** Installs an engine on first use, with its own install script and no other, and returns its folder. */
export function installEngine(name, version) {
  const prefix = once(name, version, (cwd) => {
    const manifest = { private: true, dependencies: { [name]: version }, allowScripts: { [name]: true } }
    writeFile(path.join(cwd, 'package.json'), JSON.stringify(manifest))
    execSync('npm install --prefix . --no-audit --no-fund --loglevel error', { cwd, stdio: 'pipe' })
  })
  return path.join(prefix, 'node_modules', name)
}

/** Unpacks a package on first use, without its dependencies, and returns its folder. */
export function install(name, version) {
  const folder = once(name, version, (cwd) => {
    const tarball = execSync(`npm pack ${name}@${version} --silent`, { cwd, encoding: 'utf8' }).trim()
    execFileSync('tar', ['-xzf', tarball], { cwd })
  })
  return path.join(folder, 'package')
}

/** The texts of a package's files whose paths match. */
export function readFiles(name, version, pattern) {
  const folder = install(name, version)
  const paths = fs.readdirSync(folder, { recursive: true }).filter((file) => pattern.test(file.replaceAll('\\', '/')))
  return paths.sort().map((file) => fs.readFileSync(path.join(folder, file), 'utf8'))
}
