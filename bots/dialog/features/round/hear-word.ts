import { loadNotes, type Note } from '../../../../core/decks/notes.ts'
import { askerOf } from '../../../../core/learners/begin-action.ts'
import { startTask } from '../../../../core/learners/outbox.ts'
import { pageOf } from '../../../../core/paging.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse, unlessRefused } from '../../../../core/refusal.ts'
import { notesTried, type WantedWord, wordReady } from '../../../../core/study/hear-word.ts'
import type { Round } from '../../../../core/study/round.ts'
import { loadRound } from '../../../../core/study/round-store.ts'
import { makeSpeech, spokenNotes, utteranceOf } from '../../../../core/study/speech.ts'
import { loadSpeech } from '../../../../core/study/speech-store.ts'
import type { RoundId } from '../../../../db/ids.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import { type DialogScope, type Feature, onNotice, onPress } from '../../engine/feature.ts'
import { attachmentsOf } from '../../widgets/attachments.ts'
import { bold, button, headed, italic, pageLine, pager, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { showNoteById, withNote } from '../decks/note-screens.ts'
import { noteLine, sideLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'
import { speechAttachment } from './sound.ts'

const WORDS_PER_PAGE = 8

const soundsOf = (note: Note) => (note.frontMedia ?? []).filter(({ kind }) => kind === 'audio')

/** Hearing a word outside a question: on its note, or from the list under a round's summary. */
export const hearingWords = {
  actions: [
    onPress(actions.showWords, wordsScreen),
    onPress(actions.hearWord, (context, noteId, page, roundId) => play(context, { noteId, page, roundId }, true)),
  ],
  notices: [
    onNotice(wordReady, async (context, word) => {
      const shown = await play(context, word, false)
      return isRefusal(shown) ? undefined : shown
    }),
  ],
} satisfies Feature

export async function hearWordsButton(context: DialogScope, round: Round): Promise<ActionButton | false> {
  return (
    (await audibleNotes(context, round)).length > 0 && button(context.t('button-hear'), actions.showWords(round.id, 0))
  )
}

async function audibleNotes(context: DialogScope, { state }: Round): Promise<Note[]> {
  const ids = notesTried(state.tries)
  if (ids.length === 0) return []
  const hasVoice = context.installation.voices.length > 0
  const [notes, spoken] = await Promise.all([loadNotes(context, ids), hasVoice ? spokenNotes(context, ids) : []])
  const spokenIds = new Set(spoken.map(({ id }) => id))
  return notes.filter((note) => spokenIds.has(note.id) || soundsOf(note).length > 0)
}

/** Only for a round that has ended, since the list would give away the answers of one that has not. */
async function wordsScreen(context: DialogScope, id: RoundId, index: number): Promise<Screen | Refusal> {
  const { t } = context
  const round = await loadRound(context, id)
  if (isRefusal(round) || !round.endedAt) return NOT_FOUND
  const page = pageOf(await audibleNotes(context, round), index, WORDS_PER_PAGE)
  const options = page.items.map((note) => ({
    label: note.front ? sideLine(note.front) : noteLine(note),
    payload: actions.hearWord(note.id, page.index, id),
  }))
  return screen({
    lines: [t('hear-ask'), pageLine(t, page)],
    menu: { placeholder: t('button-hear'), options },
    buttons: [pager(t, page, (to) => actions.showWords(id, to)), [backButton(context, actions.resume(id))]],
  })
}

/** With `mayAsk`, a sound that is not there yet is ordered from a job, whose notice comes back here. */
function play(context: DialogScope, word: WantedWord, mayAsk: boolean): Promise<Screen | Refusal> {
  const { t, learner } = context
  const { noteId, page, roundId } = word
  return withNote(context, noteId, (note, deck) =>
    unlessRefused(roundId ? wordsScreen(context, roundId, page) : showNoteById(context, noteId, page), async (body) => {
      const shown = roundId ? headed([bold(noteLine(note))], body) : body
      const own = soundsOf(note)
      if (own.length > 0) return roundId ? { ...shown, attachments: await attachmentsOf(context, own) } : shown
      if (!deck.frontLanguage) return refuse('hear-needs-language')

      const utterance = utteranceOf(context, note, deck.frontLanguage)
      const speech = utterance && (await loadSpeech(context, utterance))
      if (speech?.mp3)
        return { ...shown, attachments: [...(shown.attachments ?? []), speechAttachment(context, speech.mp3)] }
      if (!utterance || speech || !mayAsk) return headed([italic(t('speech-none'))], shown)
      await startTask(
        context,
        makeSpeech,
        { learnerId: learner.id, noteIds: [noteId], word },
        { asker: askerOf(context) },
      )
      return headed([italic(t('speech-coming'))], shown)
    }),
  )
}
