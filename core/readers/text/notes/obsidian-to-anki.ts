import type { Reading } from '../../reading.ts'
import { createCollector, withoutComments } from './markdown.ts'

const FIELD = /^(\p{Lu}[\p{L} ]{1,20}): ?/u
const BACK_FIELD = /^(?:Back(?: Extra)?|Extra|Rückseite|Verso|Reverso|Retro|Ответ|Оборот|裏面|背面)[:：] ?/
const FRONT_FIELD = /^(?:Front|Text|Vorderseite|Recto|Anverso|Frente|Fronte|Вопрос|表面|正面)[:：] ?/

/** The Obsidian_to_Anki plugin: between `START` and `END`, a note type, and then its fields by name. */
export function readObsidianToAnki(text: string): Reading | undefined {
  if (!/^START *$/m.test(text) || !/^END *$/m.test(text)) return undefined
  const cards = createCollector()
  const [before = '', ...notes] = text.split(/^START *\n/m)
  cards.skip(before)
  for (const piece of notes) {
    const [note = '', ...after] = piece.split(/^END *$/m)
    const [type = '', ...given] = withoutComments(note).trim().split('\n')
    const tags = given.flatMap((line) => /^Tags: (.*)/.exec(line)?.[1]?.split(' ') ?? [])
    const lines = given.filter((line) => !line.startsWith('Tags: '))
    const named = lines.findIndex((line) => BACK_FIELD.test(line))
    const backAt = named >= 0 ? named : lines.findIndex((line, at) => at > 0 && FIELD.test(line))
    const front = lines.slice(0, backAt < 0 ? undefined : backAt).join('\n')
    const back = backAt < 0 ? '' : lines.slice(backAt).join('\n')
    const reversed = /reversed|umgekehrt|invers/i.test(type) && !/optional/i.test(type)
    cards.add(front.replace(FRONT_FIELD, ''), back.replace(named >= 0 ? BACK_FIELD : FIELD, ''), {
      tags,
      ...(reversed && { reversed }),
    })
    cards.skip(after.join('\n'))
  }
  const title = /^TARGET DECK:?\s+(.+)/m.exec(text)?.[1]
  return { ...cards.reading, ...(title && { title }) }
}
