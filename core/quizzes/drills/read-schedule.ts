import type { TimeOfDay } from '../../learners/days.ts'
import { withEnglishKeywords } from '../../learners/keywords.ts'
import { readWeekly, weekdaysNamed } from '../../learners/typed-times.ts'

export interface TypedSchedule {
  readonly weekdays: number[]
  readonly time: TimeOfDay
  readonly size?: number
  readonly deckName?: string
}

const SOURCE = /^(.*?)(?<!\p{L})(?:from|из|aus|từ)\s+(.+)$/isu
const SIZE = /(?<![\d:.])(\d+)\s*(\p{L}+)/gu

/** Reads `weekdays at 09:30, 5 cards from Onboarding terms` and `mon, wed-fri 5 pm`. With no days, it is weekdays. */
export function readSchedule(text: string): TypedSchedule | undefined {
  const [, head = text, deck] = SOURCE.exec(text.normalize().trim()) ?? []
  const typed = head.normalize('NFKC')
  const size = [...typed.matchAll(SIZE)].find(([, , unit = '']) =>
    /^(?:card|term|word|question)s?$/i.test(withEnglishKeywords(unit)),
  )
  const when = readWeekly(size ? typed.replace(size[0], ' ') : typed, { daytime: true })
  if (!when) return undefined
  return {
    weekdays: when.weekdays ?? weekdaysNamed('weekdays'),
    time: when.time,
    size: size && Number(size[1]),
    deckName: deck?.replace(/^["“„«]|["”“»]?\.?$/g, ''),
  }
}
