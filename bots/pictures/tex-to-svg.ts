import mathJax from 'mathjax'
import { familyFor } from './glyphs.ts'

export interface TypesetFormula {
  readonly svg: string
  readonly widthEx: number
  readonly heightEx: number
}

const EXTENSIONS =
  'ams newcommand begingroup boldsymbol braket cancel cases color configmacros gensymb mathtools mhchem textmacros upgreek'.split(
    ' ',
  )
/** Common in people's preambles, which a note does not carry. */
const MACROS = {
  ...Object.fromEntries([...'RNZQC'].map((letter) => [letter, `\\mathbb{${letter}}`])),
  bm: ['\\boldsymbol{#1}', 1],
}
/** Letters that MathJax's font lacks, such as Chinese. */
const TEXT = /font-family="[^"]*"([^<>]*)>([^<]*)(?=<\/text>)/g
/** A stretched arrow or bracket, which is cut to size by its frame. */
const INNER_SVG = /(?!^)(<svg [^>]*viewBox="(\S+) (\S+) (\S+) ([^"]+)"[^>]*>)(.*?)<\/svg>/g
const METRICS = { em: 16, ex: 8 }

/** Only the listed extensions are loaded: none that lets a formula load more, or make a link. */
const ready = mathJax.init({
  loader: { load: ['input/tex-base', 'output/svg', ...EXTENSIONS.map((name) => `[tex]/${name}`)] },
  tex: {
    packages: ['base', ...EXTENSIONS],
    macros: MACROS,
    maxMacros: 1000,
    maxBuffer: 10_000,
    formatError: (_input: unknown, error: Error) => {
      throw error
    },
  },
  svg: { fontCache: 'none' },
  output: { displayOverflow: 'linebreak', displayAlign: 'left', linebreaks: { inline: false } },
})

/** Breaks lines at `widthEx`. Undefined for bad TeX, and for letters that no font here has. */
export async function texToSvg(tex: string, widthEx: number): Promise<TypesetFormula | undefined> {
  const { startup } = await ready
  // The sandbox forgets what the last formula defined, which may have been someone else's.
  mathJax.texReset()
  const options = { display: true, ...METRICS, containerWidth: widthEx * METRICS.ex }
  const node = await mathJax
    .tex2svgPromise('\\begingroupSandbox', options)
    .then(() => mathJax.tex2svgPromise(tex.replace(/\\(?:tag\*?|label)\{[^{}]*\}/g, ''), options))
    .catch(() => undefined)
  const [root] = node ? startup.adaptor.tags(node, 'svg') : []
  const svg = root && startup.adaptor.serializeXML(root)
  const [, width, height] = /^<svg[^>]* width="([\d.]+)ex" height="([\d.]+)ex"/.exec(svg ?? '') ?? []
  if (!svg || !Number(width) || !Number(height) || svg.includes('data-mjx-error')) return undefined
  if ([...svg.matchAll(TEXT)].some(([, , text = '']) => !familyFor(text))) return undefined
  return { svg: standalone(svg), widthEx: Number(width), heightEx: Number(height) }
}

/** In a page, a style sheet draws a table's rules, and the browser clips inner frames and finds fonts. */
function standalone(svg: string): string {
  return svg
    .replace(/<(?:line|rect) (?=[^>]*data-(?:line|frame))/g, '$&stroke-width="70" fill="none" ')
    .replace(/ data-[\w-]+="[^"]*"/g, '')
    .replaceAll('currentColor', '#111')
    .replace(TEXT, (_, rest: string, text: string) => `font-family="${familyFor(text)}"${rest}>${text}`)
    .replace(INNER_SVG, (_, tag: string, x, y, width, height, content: string, at: number) => {
      const frame = `<clipPath id="clip${at}"><rect x="${x}" y="${y}" width="${width}" height="${height}"/></clipPath>`
      return `${tag}${frame}<g clip-path="url(#clip${at})">${content}</g></svg>`
    })
}
