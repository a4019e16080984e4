// What the command prints above the tables that docs/benchmarks.md does not explain.

export const METHODS = {
  assertions: `The speed of a lexer with one more rule, as a share of its speed without it, on inputs of 20 kB.`,

  lexer: `tokenize on a string, with white space skipped; small is re2ts/small. The block stores each token's type, start and end in arrays that
it keeps. moo and Chevrotain build an object for each token, so those ratios compare numbers with objects. moo's are
dropped at once, and Chevrotain tracks only offsets.`,

  bytes: `One loop over UTF-8 adds each token to a checksum. The C programs are built with gcc -O2 and time themselves. re2c
ends at an unchecked sentinel, and the fastest of its three code shapes counts. flex scans in place with yy_scan_buffer,
and unlike the others does not validate UTF-8.`,

  generation: `The time of compile with its source map: the first call in a new process, and the median after twenty, with
no automaton cached. The native generators are timed as whole processes. The shapes (bench/shapes.js) are hard on the
construction, and each gets one first call. A refused one passes a default limit, and shows what finding that out costs.`,

  keywords: `Random keywords of 4 to 13 letters, each with an action of its own, then an identifier and a space. Generation
is the first call of compile in a new process, with that process's peak resident size. Each text has 200,000 words, of
which half are drawn evenly from all keywords.`,

  'warm-up': `A block of 300 rules with tags and a trailing context scans TypeScript's compiler, one token for each call.
The time runs from importing it, in a new process.`,

  linear: `The rules "ab" and ("ab")* "c" on ababab…, where each token first looks through the rest for a c. Without linear
time that is quadratic, so it gets shorter texts.`,

  stream: `Copies of the JSON input go through a Node Readable, in new 64 kB chunks, to feed and a push scanner. In memory, a
whole-input scanner gets each copy in one piece. Neither reads the disk, and for strings both decode UTF-8. Each size gets
one run in a new process, and the speeds are those for 1 GB. The peak is the resident size, which grows with V8's young
generation and not with the data that is alive.`,

  reload: `Vite's development server and headless Chromium show a page that accepts hot updates. The time runs from writing
a file until the page shows what the new code returns. An edited pattern needs a new automaton; an action does not.`,
}
