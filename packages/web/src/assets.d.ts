// What build.mjs makes of files that are not TypeScript.
declare module '*.css' {
  const text: string;
  export default text;
}

declare module '*.wasm' {
  const gzippedBase64: string;
  export default gzippedBase64;
}

declare module 'highs/runtime' {
  const gzippedBase64: string;
  export default gzippedBase64;
}
