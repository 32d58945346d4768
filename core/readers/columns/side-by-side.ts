import { commonest, mean, median, runsOf, share } from '../../../lib/statistics.ts'
import { isRepetitive, roleBesideFront, roleByContent } from './content-roles.ts'
import { columnOf, type GridRow, spread } from './grid.ts'
import { readHeading } from './headings.ts'
import { formShare, languageContrast } from './resemblance.ts'
import { scriptOf } from './script.ts'

const SAMPLE_ROWS = 200
/** Lists with neither a header nor a gap between them are told apart only by language, which takes some rows. */
const UNMARKED = { fewestRows: 8, leastContrast: 0.06, longestTimes: 1.7 }

interface Place {
  at: number
  name: string
  cells: string[]
  texts: string[]
}

const holdsWords = ({ texts }: Place) => texts.length > 0 && !roleByContent(texts) && !isRepetitive(texts)
const lengthOf = ({ texts }: Place) => mean(texts.map((text) => text.length))

function kindOf(place: Place): string {
  return holdsWords(place) ? `${commonest(place.texts.map(scriptOf))} ${lengthOf(place) > 25}` : 'marks'
}

/** `Word | Meaning | Word | Meaning`, perhaps with a label or a numbering before each. */
function byHeader(places: Place[]): Place[][] | undefined {
  const fullest = Math.max(...places.map(({ texts }) => texts.length))
  for (const { name } of places.filter((place) => place.name)) {
    const starts = places.filter((place) => place.name === name).map(({ at }) => at)
    const width = Math.min(...starts.slice(1).map((start, n) => start - (starts[n] ?? 0)))
    if (starts.length < 2 || width < 2) continue
    const groups = starts.map((start) => places.slice(start, start + width))
    const repeats = (_: Place, offset: number) =>
      groups.every((group) => group[offset]?.name === groups[0]?.[offset]?.name)
    const lists = groups.map((group) => group.filter(repeats))
    const isLost = (place: Place) =>
      !lists.flat().includes(place) && holdsWords(place) && new Set(place.texts).size > fullest / 2
    if (lists.every((list) => list.filter(holdsWords).length >= 2) && !places.some(isLost)) return lists
  }
  return undefined
}

/** Empty columns part the lists, or each starts with a numbering. */
function byGaps(places: Place[]): Place[][] | undefined {
  const used = places.filter(({ texts }) => texts.length > 0)
  const isNumbering = ({ texts }: Place) => share(texts, (text) => /^\d+[.)]?$/.test(text)) > 0.9
  const blocks = runsOf(used, (place, previous) => place.at > previous.at + 1 || isNumbering(place))
  const lists = blocks.filter((block) => block.filter(holdsWords).length >= 2)
  const wordCounts = blocks.map((block) => Math.max(0, ...block.filter(holdsWords).map(({ texts }) => texts.length)))
  const isWhole = blocks.every(
    (block, n) => lists.includes(block) || (wordCounts[n] ?? 0) < Math.max(...wordCounts) / 4,
  )
  const [first, ...others] = lists.map((list) => list.filter(holdsWords).slice(0, 2))
  const scripts = (pair: Place[] = []) => pair.map((place) => kindOf(place).split(' ')[0]).join()
  const isList = (pair: Place[]) =>
    scripts(pair) === scripts(first) && !addsTo(pair, first ?? []) && pair.every(({ name }) => !namesField(name))
  return isWhole && others.length > 0 && others.every(isList) ? lists : undefined
}

function namesField(name: string): boolean {
  return !['front', 'back', 'side', undefined].includes(readHeading(name)?.role)
}

/** Whether the later columns give the forms or the examples of the earlier ones. */
function addsTo(later: Place[], earlier: Place[]): boolean {
  return later.some(({ cells }, offset) => {
    const terms = earlier[offset]?.cells ?? []
    return formShare(cells, terms) > 0.4 || roleBesideFront(cells, terms) === 'example'
  })
}

/** Two languages take turns: `Hund | dog | Katze | cat`. */
function byLanguage(places: Place[]): Place[][] | undefined {
  const used = places.filter(({ texts }) => texts.length > 0)
  if (used.some(({ name }) => readHeading(name))) return undefined
  for (let width = 2; width * 2 <= used.length; width++) {
    const groups = runsOf(used, (_, __, run) => run.length === width)
    const [first = [], ...others] = groups.map((group) => group.filter(holdsWords))
    const [a, b] = [first[0], first.at(-1)]
    if (!a || !b || a === b || new Set(groups.map((group) => group.map(kindOf).join())).size > 1) continue
    const isList = (group: Place[]) => {
      const [c = a, d = b] = [group[0], group.at(-1)]
      const lengths = [lengthOf(a), lengthOf(c)]
      return (
        median(group.map(({ texts }) => texts.length)) >= Math.max(UNMARKED.fewestRows, a.texts.length / 3) &&
        Math.max(...lengths) < Math.min(...lengths) * UNMARKED.longestTimes &&
        languageContrast([a.texts, b.texts], [c.texts, d.texts]) > UNMARKED.leastContrast &&
        !addsTo(group, first)
      )
    }
    if (others.every(isList)) return groups
  }
  return undefined
}

/** Where a table is several lists side by side, the columns of each. */
export function sideBySide(header: string[], rows: GridRow[]): number[][] | undefined {
  if (header.length < 4) return undefined
  // Lists start at the top, and the short ones would be missed further down.
  const sample = [...rows.slice(0, SAMPLE_ROWS / 2), ...spread(rows.slice(SAMPLE_ROWS / 2), SAMPLE_ROWS / 2)]
  const places = header.map((heading, at): Place => {
    const cells = columnOf(sample, at)
    return { at, name: heading.toLowerCase().replace(/[\s._]*\d+$/, ''), cells, texts: cells.filter(Boolean) }
  })
  return (byHeader(places) ?? byGaps(places) ?? byLanguage(places))?.map((list) => list.map(({ at }) => at))
}
