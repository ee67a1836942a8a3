/** An AssemblyScript entry file, compiled by the build to WebAssembly in base64. */
declare module '*?assembly' {
  const base64: string
  export default base64
}
