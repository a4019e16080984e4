// Each token set is described once, and every entrant but the hand-written one is derived from that description.
//
// `patterns` are tried in order, then `literals` from the longest down, and what is left is one code unit of OTHER.
// The patterns are written so that this gives the longest match. A keyword is a WORD with a kind of its own.

const words = (text) => text.trim().split(/\s+/)

const SPACE = { pattern: /[ \t\r\n]+/, lineBreaks: true }
const DOUBLE_QUOTED = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"/
const SINGLE_QUOTED = /'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/
const BLOCK_COMMENT = { pattern: /\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\//, lineBreaks: true }
const DECIMAL = String.raw`(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?`

export function tokenSet({ patterns, keywords = [], literals = [], ignoreCase = false }) {
  const names = ['END', 'OTHER', ...Object.keys(patterns), ...keywords, ...literals]
  return {
    /** Indexed by kind. */
    names,
    kinds: new Map(names.map((name, kind) => [name, kind])),
    patterns: Object.entries(patterns).map(([name, rule]) => ({ name, lineBreaks: false, ...rule })),
    keywords,
    literals: literals.toSorted((a, b) => b.length - a.length),
    ignoreCase,
  }
}

export const TOKEN_SETS = {
  json: tokenSet({
    patterns: {
      STRING: { pattern: /"[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})[^"\\\x00-\x1f]*)*"/ },
      SPACE,
      NUMBER: { pattern: /-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?/ },
    },
    literals: words('{ } [ ] : , true false null'),
  }),

  c: tokenSet({
    patterns: {
      SPACE,
      WORD: { pattern: /[A-Za-z_][A-Za-z0-9_]*/ },
      NUMBER: { pattern: new RegExp(`0[xX][0-9a-fA-F]+[uUlL]*|${DECIMAL}[uUlLfF]*`) },
      BLOCK_COMMENT,
      LINE_COMMENT: { pattern: /\/\/[^\n]*/ },
      STRING: { pattern: DOUBLE_QUOTED, lineBreaks: true },
      CHARACTER: { pattern: SINGLE_QUOTED, lineBreaks: true },
    },
    keywords: words(`
      void char short int long float double signed unsigned struct union enum typedef sizeof
      auto register static extern inline const volatile restrict
      if else switch case default for while do break continue goto return`),
    literals: words(`
      ( ) [ ] { } ; , : ? ~ # ## . ... ->
      + += ++ - -= -- * *= / /= % %= & &= && | |= || ^ ^= ! != = == < <= << <<= > >= >> >>=`),
  }),

  js: tokenSet({
    patterns: {
      SPACE,
      WORD: { pattern: /[A-Za-z_$][A-Za-z0-9_$]*/ },
      NUMBER: { pattern: new RegExp(`0[xX][0-9a-fA-F]+|${DECIMAL}`) },
      BLOCK_COMMENT,
      LINE_COMMENT: { pattern: /\/\/[^\n]*/ },
      STRING: { pattern: new RegExp(`${DOUBLE_QUOTED.source}|${SINGLE_QUOTED.source}`), lineBreaks: true },
      // On one line, or a backtick in a regular expression would turn pages of code into one token.
      TEMPLATE: { pattern: /`[^`\\\n]*(?:\\[^][^`\\\n]*)*`/, lineBreaks: true },
    },
    keywords: words(`
      var let const function class extends static import export async await yield
      if else switch case default for while do break continue return throw try catch finally with debugger
      new delete typeof void in of instanceof this super null true false`),
    literals: words(`
      ( ) [ ] { } ; , : ~ # . ... => ? ?. ?? ??=
      + += ++ - -= -- * *= ** **= / /= % %= & &= && &&= | |= || ||= ^ ^= ! != !== = == ===
      < <= << <<= > >= >> >>= >>> >>>=`),
  }),

  sql: tokenSet({
    ignoreCase: true,
    patterns: {
      SPACE,
      WORD: { pattern: /[A-Za-z_][A-Za-z0-9_]*/ },
      NUMBER: { pattern: new RegExp(DECIMAL) },
      BLOCK_COMMENT,
      LINE_COMMENT: { pattern: /--[^\n]*/ },
      STRING: { pattern: /'[^']*(?:''[^']*)*'/, lineBreaks: true },
      QUOTED_NAME: { pattern: /"[^"]*"/, lineBreaks: true },
      PARAMETER: { pattern: /\$[0-9]+/ },
    },
    keywords: words(`
      select distinct all from where group by having order asc desc nulls first last limit offset fetch only
      union intersect except with recursive as on using join inner outer left right full cross natural lateral
      over partition window rows range preceding following current filter
      insert into values update set delete merge returning truncate conflict do nothing
      create alter drop replace add rename to table view index sequence schema database domain type function procedure
      trigger operator class family extension aggregate column constraint primary foreign key references unique check
      default cascade restrict temporary materialized comment collate
      returns return language immutable stable volatile strict parallel safe for each before after execute declare
      grant revoke public role user begin commit rollback savepoint transaction
      and or not in is null true false like similar between exists any some case when then else end if cast coalesce
      array row boolean smallint int integer bigint numeric decimal real double precision character varying varchar text
      date time timestamp interval zone`),
    literals: words('( ) [ ] , ; . : :: + - * / % ^ ~ = => != < <= <> > >= ||'),
  }),

  // Words by script, as a search engine splits text.
  text: tokenSet({
    patterns: {
      SPACE,
      LATIN: { pattern: /[A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f]+/ },
      CYRILLIC: { pattern: /[\u0400-\u0481]+/ },
      HAN: { pattern: /[\u3005\u4e00-\u9fff]+/ },
      HIRAGANA: { pattern: /[\u3041-\u3096]+/ },
      KATAKANA: { pattern: /[\u30a1-\u30ff]+/ },
      HANGUL: { pattern: /[\uac00-\ud7a3]+/ },
      NUMBER: { pattern: /[0-9]+(?:[.,][0-9]+)*/ },
      PUNCTUATION: { pattern: /[!-/:-@[-`{-~\u00a1-\u00bf\u2010-\u2027\u3001-\u3003\u3008-\u3011\uff01-\uff0f]/ },
    },
  }),
}
