import { createRequire } from 'node:module'

type Library = typeof import('enhanced-resolve')

/** It takes as long to load as a spec takes to compile, and few specs need it. The VS Code extension bundles it in place of this file. */
export const loadResolverLibrary = (): Library => createRequire(import.meta.url)('enhanced-resolve') as Library
