import { z } from 'zod'
import { languageName } from '../languages.ts'
import { type DeckSource, LEVELS, type ReadyNote, readFixture, readTable, type TsvRow } from './ready-deck.ts'

const indexSchema = z.object({
  partsOfSpeech: z.record(z.string(), z.record(z.string(), z.string())),
  works: z.array(
    z.object({
      key: z.string(),
      topic: z.string(),
      level: z.enum(LEVELS),
      fronts: z.array(z.string()),
      backs: z.record(z.string(), z.object({ name: z.string(), description: z.string() })),
    }),
  ),
})

export function writtenSources(): DeckSource[] {
  const { partsOfSpeech, works: sources } = indexSchema.parse(JSON.parse(readFixture('written.json')))
  return sources.map(({ backs, ...source }) => ({
    ...source,
    backs: Object.keys(backs),
    describe(front, back) {
      const { name = '', description = '' } = backs[back] ?? {}
      return { name: source.fronts.length > 1 ? `${name} · ${languageName(front, back)}` : name, description }
    },
    notes: (front, back) => readTable(source.key).map((row) => noteOf(row, front, back, partsOfSpeech[back])),
  }))
}

function noteOf(row: TsvRow, front: string, back: string, partsOfSpeech: Record<string, string> = {}): ReadyNote {
  const { id = '', part, plural, example } = row
  const text = row[front] ?? ''
  return {
    sourceId: id,
    note: {
      front: text,
      back: row[front === back ? 'meaning' : back] ?? '',
      article: part === 'noun' ? /^(der|die|das) /.exec(text)?.[1] : undefined,
      plural,
      partOfSpeech: part && (partsOfSpeech[part] ?? part),
      example: example?.replaceAll('\\n', '\n'),
    },
  }
}
