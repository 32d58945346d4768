import type { HtmlElement } from '../html.ts'

interface Rule {
  /** Simple selectors such as `div`, `.hint` and `#extra`, grouped by element from the outermost in. */
  steps: string[][]
  hides: boolean
  weight: number
}

const AT_RULE = /@[^{};]*(?:;|\{(?:[^{}]|\{[^{}]*\})*\})/g
const PLAIN_SELECTOR = /^[\p{L}\p{N}_.#\s>-]+$/u
const SIMPLE_SELECTOR = /[.#]?[\p{L}\p{N}_-]+/gu

/** Tells which elements `display: none` hides. Rules for a state (`:hover`) or a device (`@media`) are passed over. */
export function hiddenBy(css: string, cardClasses: string): ((path: HtmlElement[]) => boolean) | undefined {
  const rules = readRules(css)
  if (!rules.some((rule) => rule.hides)) return undefined
  const body = { name: 'body', attributes: { class: cardClasses } }
  return (path) => rules.findLast((rule) => matches(rule.steps, body, path))?.hides ?? false
}

function readRules(css: string): Rule[] {
  const blocks = css
    .replace(/\/\*[\s\S]*?\*\//g, '')
    .replace(AT_RULE, '')
    .split('}')
  const rules = blocks.flatMap((block) => {
    const [selectors = '', declarations = ''] = block.split('{')
    const display = /(?:^|[;\s])display\s*:\s*([\w-]+)\s*(!important)?/i.exec(declarations)
    if (!display) return []
    return selectors
      .split(',')
      .filter((selector) => PLAIN_SELECTOR.test(selector))
      .map((selector) => {
        const steps = (selector.match(/[^\s>]+/g) ?? []).map((step) => [...(step.match(SIMPLE_SELECTOR) ?? [])])
        const weight = steps.flat().reduce((sum, simple) => sum + specificity(simple), display[2] ? 1e6 : 0)
        return { steps, hides: display[1]?.toLowerCase() === 'none', weight }
      })
  })
  return rules.sort((a, b) => a.weight - b.weight)
}

function specificity(simple: string): number {
  if (simple.startsWith('#')) return 10_000
  return simple.startsWith('.') ? 100 : 1
}

function matches(steps: string[][], body: HtmlElement, path: HtmlElement[]): boolean {
  if (!fits(steps.at(-1), path.at(-1))) return false
  let next = 0
  for (const ancestor of [body, ...path.slice(0, -1)]) {
    if (next < steps.length - 1 && fits(steps[next], ancestor)) next++
  }
  return next === steps.length - 1
}

function fits(step: string[] | undefined, element: HtmlElement | undefined): boolean {
  if (!step?.length || !element) return false
  return step.every((simple) => {
    if (simple.startsWith('#')) return element.attributes.id === simple.slice(1)
    if (simple.startsWith('.')) return element.attributes.class?.split(/\s+/).includes(simple.slice(1))
    return element.name === simple.toLowerCase()
  })
}
