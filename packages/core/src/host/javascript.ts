import { classifyAngle, hasClosingTag, nameAt } from './angles.ts'

export type TokenKind = 'word' | 'property' | 'number' | 'string' | 'text' | 'punctuation' | 'comment' | 'end'

/** What is open around the scanner. `control` is the parenthesis after `if`, `for` and the like. */
type Frame =
  | 'paren'
  | 'control'
  | 'bracket'
  | 'block'
  | 'body'
  | 'object'
  | 'template'
  | 'tag'
  | 'children'
  | 'embedded'

/** Something that a text ends in, and that hides what looks like code. */
export interface Unclosed {
  readonly what: 'comment' | 'template' | 'JSX element'
  readonly start: number
}

const SPACE = /\s+/y
const WORD = /[#\p{ID_Start}$_\\][\p{ID_Continue}$\\]*/uy
const NUMBER = /\.?\d(?:[eE][+-]\d|[\w.])*/y
const OPERATOR = /=>|\+\+|--|\?\.|\.\.\.|<<|[^]/y
const REST_OF_LINE = /.*/y
const BEFORE_OPERAND = new Set(
  'return typeof instanceof in new delete void throw case do else yield await default break continue'.split(' '),
)
const BEFORE_CONTROL = new Set(['if', 'while', 'for', 'with', 'switch', 'catch', 'await'])
const BEFORE_BLOCK = new Set(['', ';', '{', '}', 'else', 'do', 'try', 'catch', 'finally'])

/**
 * Splits JavaScript, TypeScript or JSX into tokens, just well enough to tell code from strings, templates, regular
 * expressions, JSX text and comments. A tokenizer library cannot do this job, because the caller moves `position` past
 * each block, which is not JavaScript. It accepts any text: a host error is for the host's parser to report.
 */
export class JavaScriptScanner {
  position: number
  start = 0
  newlineBefore = false
  /** The last token other than a comment; `)` of a control statement is `control`, and a literal is its kind. */
  previous = ''
  private readonly text: string
  private readonly jsx: boolean
  private readonly frames: Frame[] = []
  private readonly bodies: number[] = []
  /** Where each open template and element starts. */
  private readonly literals: number[] = []
  private cutShort: Unclosed | undefined
  /** For each `<` that had to be tried, whether it opens an element. */
  private verdicts = new Map<number, boolean>()
  /** The names that no closing tag has from here on. */
  private readonly neverClosed = new Set<string>()
  private isTrial = false
  /** Whether something was read as JSX that JSX does not allow. */
  private isMalformed = false
  private expectsOperand = true
  private afterComment = false
  private beforePrevious = ''
  private noRegexBefore = 0

  constructor(text: string, position: number, jsx: boolean) {
    this.text = text
    this.position = position
    this.jsx = jsx
  }

  get depth(): number {
    return this.frames.length
  }

  /** Where the innermost function or class body opens, or -1 at the top level. */
  get body(): number {
    return this.bodies.at(-1) ?? -1
  }

  /** Tells, at the end of the text, whether all of it was understood. */
  get unclosed(): Unclosed | undefined {
    const start = this.literals.at(-1)
    if (this.cutShort || start === undefined) return this.cutShort
    return { what: this.text[start] === '`' ? 'template' : 'JSX element', start }
  }

  get token(): string {
    return this.text.slice(this.start, this.position)
  }

  /** Goes on after something that the caller has read itself, and that counts as a statement. */
  resumeAt(position: number): void {
    this.position = position
    this.cutShort = undefined
    this.expectsOperand = true
    this.previous = ';'
  }

  next(): TokenKind {
    if (!this.afterComment) this.newlineBefore = false
    this.start = this.position
    if (this.match(SPACE) && this.token.includes('\n')) this.newlineBefore = true
    this.start = this.position
    if (this.position >= this.text.length) return 'end'
    const frame = this.frames.at(-1)
    this.afterComment = frame !== 'children' && this.skipComment()
    if (this.afterComment) return 'comment'
    const kind = frame === 'children' ? this.scanChildren() : frame === 'tag' ? this.scanTag() : this.scanCode()
    if (kind !== 'punctuation') this.remember(kind === 'word' ? this.token : `<${kind}>`)
    return kind
  }

  private remember(token: string): void {
    this.beforePrevious = this.previous
    this.previous = token
  }

  private match(pattern: RegExp): boolean {
    pattern.lastIndex = this.position
    const found = pattern.test(this.text)
    if (found) this.position = pattern.lastIndex
    return found
  }

  private skipPast(closer: string, from: number): boolean {
    const at = this.text.indexOf(closer, from)
    this.position = at < 0 ? this.text.length : at + closer.length
    return at >= 0
  }

  private skipComment(): boolean {
    const opener = this.text.slice(this.position, this.position + 2)
    if (opener === '//' || (opener === '#!' && this.position === 0)) return this.match(REST_OF_LINE)
    if (opener !== '/*') return false
    if (!this.skipPast('*/', this.position + 2)) this.cutShort = { what: 'comment', start: this.start }
    if (this.token.includes('\n')) this.newlineBefore = true
    return true
  }

  private scanCode(): TokenKind {
    const character = this.text[this.position]!
    const expectedOperand = this.expectsOperand
    this.expectsOperand = false
    if (character === '"' || character === "'") return this.scanString(character)
    if (character === '`') {
      this.literals.push(this.start)
      return this.scanTemplate()
    }
    if (character === '}' && this.frames.at(-1) === 'template') {
      this.frames.pop()
      return this.scanTemplate()
    }
    if (character === '/' && expectedOperand && this.skipRegex()) return 'text'
    if (character === '<' && expectedOperand && this.jsx && this.opensElement()) {
      this.position++
      this.openElement()
      return 'text'
    }
    if (this.match(NUMBER)) return 'number'
    if (this.match(WORD)) {
      if (this.previous === '.' || this.previous === '?.') return 'property'
      // `of` is an ordinary name, except after the variable of a loop.
      const isOf =
        this.token === 'of' && this.frames.at(-1) === 'control' && (!expectedOperand || this.previous === '}')
      this.expectsOperand = isOf || BEFORE_OPERAND.has(this.token)
      return 'word'
    }
    this.match(OPERATOR)
    this.scanPunctuation(this.token, expectedOperand)
    return 'punctuation'
  }

  private scanPunctuation(token: string, expectedOperand: boolean): void {
    let name = token
    this.expectsOperand = true
    if (token === '(') {
      const control = BEFORE_CONTROL.has(this.previous) && (this.previous !== 'await' || this.beforePrevious === 'for')
      this.frames.push(control ? 'control' : 'paren')
    } else if (token === '[') this.frames.push('bracket')
    else if (token === '{') {
      const frame = this.braceKind(expectedOperand)
      if (frame === 'body') this.bodies.push(this.start)
      this.frames.push(frame)
    } else if (token === ')' || token === ']' || token === '}') {
      const frame = this.frames.pop()
      if (frame === 'body') this.bodies.pop()
      if (frame === 'control') name = 'control'
      this.expectsOperand = frame === 'control' || frame === 'block' || frame === 'body'
    } else if (token === '++' || token === '--' || token === '!') {
      // These can be postfix, `!` in TypeScript, and then an operator follows.
      this.expectsOperand = expectedOperand || this.newlineBefore
    }
    this.remember(name)
  }

  private braceKind(expectedOperand: boolean): Frame {
    if (this.previous === 'control' || BEFORE_BLOCK.has(this.previous)) return 'block'
    if (this.previous === ':')
      return this.frames.length === 0 || /block|body/.test(this.frames.at(-1)!) ? 'block' : 'object'
    return !expectedOperand || ['=>', '>', 'void'].includes(this.previous) ? 'body' : 'object'
  }

  private scanString(quote: string): TokenKind {
    const { text } = this
    let at = this.position + 1
    while (at < text.length && text[at] !== quote && text[at] !== '\n') {
      at += text[at] !== '\\' ? 1 : text.startsWith('\r\n', at + 1) ? 3 : 2
    }
    this.position = Math.min(text[at] === quote ? at + 1 : at, text.length)
    return 'string'
  }

  private scanTemplate(): TokenKind {
    const { text } = this
    let at = this.position + 1
    while (at < text.length && text[at] !== '`' && !text.startsWith('${', at)) at += text[at] === '\\' ? 2 : 1
    if (text[at] === '$') {
      this.frames.push('template')
      this.expectsOperand = true
      at++
    } else if (at < text.length) this.literals.pop()
    this.position = Math.min(at + 1, text.length)
    return 'text'
  }

  /** A slash that nothing closes on its line is a division after all. */
  private skipRegex(): boolean {
    if (this.position < this.noRegexBefore) return false
    const { text } = this
    let inClass = false
    let at = this.position + 1
    for (; at < text.length && text[at] !== '\n'; at++) {
      if (text[at] === '\\') at++
      else if (text[at] === '[' || text[at] === ']') inClass = text[at] === '['
      else if (text[at] === '/' && !inClass) {
        this.position = at + 1
        this.match(WORD)
        return true
      }
    }
    this.noRegexBefore = at
    return false
  }

  private opensElement(): boolean {
    if (this.previous === '?.') return false
    const kind = classifyAngle(this.text, this.position)
    if (kind === 'if closed') return this.isTrial || this.isClosedLater(nameAt(this.text, this.position + 1))
    return kind === 'either' ? (this.verdicts.get(this.position) ?? this.tryElement()) : kind === 'element'
  }

  private isClosedLater(name: string): boolean {
    if (!this.neverClosed.has(name) && hasClosingTag(this.text, this.position, name)) return true
    this.neverClosed.add(name)
    return false
  }

  /**
   * Reads ahead as JSX, as parsers do. A signature fails at the `>` of its arrow or at the `}` of its type, which JSX text
   * cannot hold. All elements that are open then have failed too, so no text is tried twice.
   */
  private tryElement(): boolean {
    const trial = new JavaScriptScanner(this.text, this.position, true)
    trial.isTrial = true
    trial.verdicts = this.verdicts.set(this.position, true)
    while (trial.next() !== 'end' && trial.depth > 0 && !trial.isMalformed);
    for (const start of trial.literals) this.verdicts.set(start, false)
    return this.verdicts.get(this.position)!
  }

  private scanTag(): TokenKind {
    const character = this.text[this.position++]!
    if (character === '"' || character === "'") this.skipPast(character, this.position)
    else if (character === '{') this.embed()
    else if (character === '=' && this.match(/\s*</y)) this.openElement()
    else if (character === '<') this.skipTypeArguments()
    else if (character === '>') this.frames[this.frames.length - 1] = 'children'
    else if (character === '/' && this.match(/\s*>/y)) this.closeElement()
    return 'text'
  }

  private skipTypeArguments(): void {
    for (let depth = 1; depth > 0 && this.position < this.text.length;) {
      this.match(OPERATOR)
      const last = this.text.slice(this.position - 2, this.position)
      if (last[1] === '<') depth++
      else if (last[1] === '>' && last !== '=>') depth--
    }
  }

  private scanChildren(): TokenKind {
    if (this.match(/[^<{>}]+/y)) return 'text'
    if (this.match(/[>}]/y)) {
      this.isMalformed = true
      return 'text'
    }
    if (this.text[this.position++] === '{') this.embed()
    else if (this.match(/\s*\/(?![*/])/y)) {
      this.isMalformed ||= nameAt(this.text, this.position) !== nameAt(this.text, this.literals.at(-1)! + 1)
      this.skipPast('>', this.position)
      this.closeElement()
    } else this.openElement()
    return 'text'
  }

  private embed(): void {
    this.frames.push('embedded')
    this.expectsOperand = true
  }

  private openElement(): void {
    this.frames.push('tag')
    this.literals.push(this.position - 1)
  }

  private closeElement(): void {
    this.frames.pop()
    // A trial has to know what was open when it failed.
    if (!(this.isTrial && this.isMalformed)) this.literals.pop()
    this.expectsOperand = false
  }
}
