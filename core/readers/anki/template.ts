/** Anki's template language: `{{filter:Field}}`, `{{#Field}}…{{/Field}}` and `{{^Field}}…{{/Field}}`. */
export type Template = (string | Slot | Section)[]

export interface Slot {
  field: string
  /** In the order in which they apply: the one nearest the field's name first. */
  filters: string[]
}

interface Section {
  field: string
  whenFilled: boolean
  body: Template
}

const TAG = /\{\{\{?([^{}]*)\}\}\}?/
const OLD_DELIMITERS = '{{=<% %>=}}'
const BRACKETED_FIELD = /\[\{\{([^#^/{}:]+)\}\}\]|\(\{\{([^#^/{}:]+)\}\}\)|\/\{\{([^#^/{}:]+)\}\}\//g

/** Forgiving, since old versions of Anki were: a closing tag ends the innermost section whatever it names. */
export function parseTemplate(source: string): Template {
  const root: Template = []
  const open: Template[] = []
  for (const [index, token] of modernise(source).split(TAG).entries()) {
    const body = open.at(-1) ?? root
    const tag = token.trim()
    if (index % 2 === 0) body.push(token)
    else if (tag.startsWith('/')) open.pop()
    else if (/^[#^]/.test(tag)) {
      const section: Section = { field: tag.slice(1).trim(), whenFilled: tag.startsWith('#'), body: [] }
      body.push(section)
      open.push(section.body)
    } else if (!tag.startsWith('!')) {
      const [field = '', ...filters] = tag.split(':').reverse()
      body.push({ field: field.trim(), filters: filters.map((filter) => filter.trim().split(' ')[0] ?? '') })
    }
  }
  return root
}

function modernise(source: string): string {
  const [before = '', ...after] = source.split(OLD_DELIMITERS)
  return (
    (before + after.join('').replaceAll('<%', '{{').replaceAll('%>', '}}'))
      // What scripts and comments mention is not on the card.
      .replace(/<script\b[\s\S]*?(?:<\/script>|$)|<!--[\s\S]*?(?:-->|$)/gi, '')
      // Hides the brackets around a field when it is empty.
      .replace(BRACKETED_FIELD, (whole, square, round, slashed) => `{{#${square ?? round ?? slashed}}}${whole}{{/}}`)
  )
}

export function fillTemplate(
  template: Template,
  isFilled: (field: string) => boolean,
  fill: (slot: Slot) => string,
): string {
  let html = ''
  for (const part of template) {
    if (typeof part === 'string') html += part
    else if ('filters' in part) html += fill(part)
    else if (isFilled(part.field) === part.whenFilled) html += fillTemplate(part.body, isFilled, fill)
  }
  return html
}
