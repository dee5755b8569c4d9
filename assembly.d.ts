/** An AssemblyScript file as WebAssembly in base 64. See `assembly.base.ts`. */
declare module '*.as.ts?wasm' {
  const code: string;
  export default code;
}
