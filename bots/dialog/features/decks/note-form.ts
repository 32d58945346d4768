import { type Deck, owns } from '../../../../core/decks/decks.ts'
import type { NoteContent } from '../../../../core/decks/note-content.ts'
import type { Field } from '../../contract/screen.ts'
import type { DialogScope, FormSpec, Values } from '../../engine/feature.ts'

const DETAILS = ['transcription', 'partOfSpeech', 'plural', 'remark'] as const
/** No platform's form takes more. */
const MAX_FIELD_CHARACTERS = 4000

function field({ t, installation }: DialogScope, name: string, value: string | undefined, rest: Partial<Field>): Field {
  const maxLength = Math.min(installation.limits.fieldCharacters, MAX_FIELD_CHARACTERS)
  return { name, label: t(`field-${name}`), value, maxLength, ...rest }
}

/** Of someone else's note, a learner can reword only the two sides, and only for themselves. */
export function noteForm(context: DialogScope, note: NoteContent, deck?: Pick<Deck, 'ownerId'>): FormSpec {
  const isOwn = !deck || owns(context, deck)
  const sides = [
    field(context, 'front', note.front, {
      multiline: true,
      optional: note.front === '' || !!note.frontMedia,
      hint: isOwn ? context.t('field-front-hint') : undefined,
    }),
    field(context, 'back', note.back, { multiline: true, optional: note.back === '' || !!note.backMedia }),
  ]
  const hint = context.t('field-example-hint')
  const example = field(context, 'example', note.example, { multiline: true, optional: true, hint })
  return {
    title: context.t(isOwn ? 'form-note-title' : 'form-own-wording-title'),
    fields: isOwn ? [...sides, example] : sides,
  }
}

export function noteChanges(values: Values): Pick<NoteContent, 'front' | 'back' | 'example'> {
  return { front: values('front'), back: values('back'), example: values('example') }
}

export function detailsForm(context: DialogScope, note: NoteContent): FormSpec {
  const wrongOptions = { optional: true, multiline: true, hint: context.t('field-wrongOptions-hint') }
  return {
    title: context.t('form-details-title'),
    fields: [
      ...DETAILS.map((name) => field(context, name, note[name], { optional: true, multiline: name === 'remark' })),
      field(context, 'wrongOptions', note.wrongOptions?.join('\n'), wrongOptions),
    ],
  }
}

export function detailChanges(values: Values): Partial<NoteContent> {
  const wrongOptions = values('wrongOptions')
    .split(/\s*\n\s*/)
    .filter(Boolean)
  return { ...Object.fromEntries(DETAILS.map((name) => [name, values(name)])), wrongOptions }
}

export function mnemonicForm(context: DialogScope, mnemonic: string | null): FormSpec {
  const rest = { optional: true, multiline: true, hint: context.t('field-mnemonic-hint') }
  return { title: context.t('form-mnemonic-title'), fields: [field(context, 'mnemonic', mnemonic ?? undefined, rest)] }
}
