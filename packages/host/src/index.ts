// What the command, the plugins and the type checker share.
export { isFile, readBytes, versionOf } from './files.ts'
export { findLexerLeft, mayHaveLexerLeft, misnamed } from './lexers.ts'
export { composeMaps, generatedBy, traceSpan, withInlineMap, type Generated } from './maps.ts'
export { MARKER, MARKER_OF_EITHER_STYLE } from './markers.ts'
export { languageOf, SCRIPT_NAME, SPEC_NAME } from './names.ts'
export { faultOfOption, isRecord, SPEC_OPTIONS, type OptionKind, type SpecOptions } from './options.ts'
export { errorAt, errorOf, spanIn } from './problem.ts'
export { stripTypes, type Lowering } from './strip.ts'
