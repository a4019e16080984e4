// Packs and installs the package once for all tests here. It works on a copy, since packing deletes and rebuilds dist.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { ROOT } from '../support/root.js'
import { succeed } from './run.js'

export default async function setup({ provide }) {
  const temporary = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 're2ts-install-')))
  const [repository, installed] = ['copy', 'from tarball'].map((name) => path.join(temporary, name))
  await commitCopy(repository)

  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(repository, 'node_modules'), 'junction')
  await succeed(repository, 'npm', 'pack', '--pack-destination', temporary)
  const tarball = path.join(
    temporary,
    fs.readdirSync(temporary).find((name) => name.endsWith('.tgz')),
  )

  fs.mkdirSync(installed)
  fs.writeFileSync(path.join(installed, 'package.json'), '{ "name": "app", "private": true, "type": "module" }')
  const { output } = await succeed(installed, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', tarball)

  // From a folder in here, both the installed package and the tools resolve, and Turbopack finds them under one root.
  const scratches = path.join(ROOT, 'test/tools/.tmp')
  fs.mkdirSync(scratches, { recursive: true })
  const besideTools = fs.mkdtempSync(path.join(scratches, 'apps-'))
  const copying = { recursive: true, verbatimSymlinks: true }
  fs.cpSync(path.join(installed, 'node_modules'), path.join(besideTools, 'node_modules'), copying)

  provide('packed', { repository, tarball, installed, installLog: output, besideTools })
  // Removing the apps takes seconds, and Vitest has to stop its last worker meanwhile.
  return async () => {
    for (const folder of [temporary, besideTools]) await fs.promises.rm(folder, { recursive: true, force: true })
  }
}

async function commitCopy(copy) {
  const { stdout } = await succeed(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const name of stdout.split('\0')) {
    if (name !== '' && fs.existsSync(path.join(ROOT, name))) fs.cpSync(path.join(ROOT, name), path.join(copy, name))
  }
  const settings = ['user.name=re2ts', 'user.email=re2ts@example.invalid', 'commit.gpgsign=false']
  await succeed(copy, 'git', 'init', '--quiet')
  await succeed(copy, 'git', 'add', '--all')
  await succeed(copy, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message=Copy')
}
