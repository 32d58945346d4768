import { readHtml } from '../html.ts'
import type { AnkiNote } from './collection.ts'
import { expandBrackets } from './markup.ts'
import type { CardSides } from './note-rows.ts'
import type { NoteType } from './note-types.ts'
import { isOcclusion, renderOcclusion } from './occlusion.ts'
import { isOwnType } from './own-note-type.ts'
import type { PackageMedia } from './package-media.ts'
import { createRenderer, type Renderer, type Side } from './render-card.ts'

/** Gives a function that works out what each of a note's cards shows. Templates are parsed once for each type. */
export function createNoteRenderer({ has: hasFile, occlusions }: PackageMedia): (note: AnkiNote) => CardSides[] {
  const renderers = new Map<NoteType, Renderer>()
  return (note) => {
    const { type } = note
    if (!type) return note.cards.map((card) => ({ card, sides: undefined }))
    if (isOcclusion(note, type))
      return note.cards.map((card) => ({ card, sides: renderOcclusion(note, type, card, occlusions) }))
    const render = renderers.get(type) ?? (isOwnType(type) ? renderOwn : createRenderer(type, hasFile))
    renderers.set(type, render)
    return note.cards.map((card) => {
      const sides = render(note, card)
      const isScripted = !sides?.front.text && !sides?.front.sources.length && usesScript(type)
      return { card, sides: isScripted ? undefined : sides }
    })
  }
}

function usesScript(type: NoteType): boolean {
  return type.templates.some(({ question }) => /<script/i.test(question))
}

/** Our own templates add the details to the answer; those are read from their fields, and so are left out here. */
const renderOwn: Renderer = ({ type, fields: [frontHtml = '', backHtml = ''] }, card) => {
  const [front, back] = [readField(frontHtml), readField(backHtml)]
  return card.ordinal === 0 || type?.isCloze ? { front, back, hint: '' } : { front: back, back: front, hint: '' }
}

function readField(html: string): Side {
  const content = readHtml(expandBrackets(html, () => false))
  return { ...content, hasOwnText: content.text !== '' }
}
