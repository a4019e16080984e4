import type { Engine } from '../engine/engine.ts'
import type { Protocol } from '../protocol/protocol.ts'

/** The engine behind each protocol that this copy of the runtime has made for a lexer of its own. */
export const OWN_ENGINES = /* @__PURE__ */ new WeakMap<Protocol, Engine>()
