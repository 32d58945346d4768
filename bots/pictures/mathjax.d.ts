/** The package has no types. These are the parts that are used. */
declare module 'mathjax' {
  interface MathJax {
    init(configuration: object): Promise<MathJax>
    tex2svgPromise(tex: string, options: object): Promise<object>
    texReset(): void
    startup: {
      adaptor: { tags(node: object, name: string): object[]; serializeXML(node: object): string }
    }
  }
  const mathJax: MathJax
  export default mathJax
}
