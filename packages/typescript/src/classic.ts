// The part of TypeScript 5 and 6's API that is used here. The package cannot import their own declarations, because
// it depends on no version of TypeScript.
import type { Problem } from './problem.ts'

export interface MessageChain {
  readonly messageText: string
}

export interface SourceText {
  readonly fileName: string
  getLineAndCharacterOfPosition(position: number): { line: number; character: number }
}

export interface Diagnostic {
  readonly file?: SourceText | undefined
  readonly start?: number | undefined
  readonly length?: number | undefined
  readonly category: number
  readonly code: number
  readonly source?: string
  readonly messageText: string | MessageChain
  readonly relatedInformation?: readonly Diagnostic[] | undefined
}

export interface ParsedConfig {
  readonly options: { readonly declaration?: boolean; readonly composite?: boolean }
  readonly fileNames: readonly string[]
  readonly projectReferences?: readonly unknown[]
}

export interface CompilerHost {
  readFile(file: string): string | undefined
  useSourceOfProjectReferenceRedirect?(): boolean
}

export type Program = Record<
  `get${'ConfigFileParsing' | 'Syntactic' | 'Options' | 'Global' | 'Semantic' | 'Declaration'}Diagnostics`,
  () => readonly Diagnostic[]
>

export interface Snapshot {
  getText(start: number, end: number): string
  getLength(): number
}

export interface TypeScript {
  readonly sys: object
  readonly ScriptSnapshot: { fromString(text: string): Snapshot }
  readonly LanguageServiceMode: { readonly Syntactic: number }
  getParsedCommandLineOfConfigFile(file: string, overrides: object, host: object): ParsedConfig | undefined
  getConfigFileParsingDiagnostics(config: ParsedConfig): readonly Diagnostic[]
  createCompilerHost(options: object): CompilerHost
  createProgram(options: object): Program
  createLanguageService(host: object, registry: undefined, mode: number): unknown
  createSourceMapSource(file: string, text: string): SourceText
  flattenDiagnosticMessageText(message: string | MessageChain, newLine: string): string
}

export function problemOf(ts: TypeScript, diagnostic: Diagnostic): Problem {
  const { file, start = 0, length = 0, category, code, messageText, relatedInformation = [] } = diagnostic
  return {
    place: file && { file: file.fileName, start, end: start + length },
    category,
    code,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    related: relatedInformation.map((note) => problemOf(ts, note)),
  }
}
