/** The native `Buffer` of Node, Bun or Deno. A bundler's stand-in for it would be slower than a loop. */
export const NodeBuffer: typeof Buffer | undefined = /* @__PURE__ */ (() =>
  globalThis.process?.versions?.node ? globalThis.Buffer : undefined)()
