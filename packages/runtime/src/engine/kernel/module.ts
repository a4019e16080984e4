import { NodeBuffer } from '../node-buffer.ts'

/** Instantiates one of the modules of binary.generated.ts, and returns its exports. It throws where the engine cannot. */
export function instantiate<Exports>(hex: string, memory: WebAssembly.Memory): Exports {
  const binary =
    NodeBuffer?.from(hex, 'hex') ??
    new Uint8Array(hex.length / 2).map((_, i) => parseInt(hex.slice(2 * i, 2 * i + 2), 16))
  const module: WebAssembly.Module = Reflect.construct(WebAssembly.Module, [binary, { builtins: ['js-string'] }])
  return new WebAssembly.Instance(module, { env: { memory } }).exports as Exports
}
