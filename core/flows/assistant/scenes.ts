import { lookAtPhoto } from '../../assistant/job-kinds.ts'
import type { Languages } from '../../assistant/preferences.ts'
import { MOST_CARDS, type PhotoAnalysis, SCENE_TOPICS } from '../../assistant/prompts/cards.ts'
import { checkMayPost, insertUnsent, loadUnsent, type Unsent } from '../../community/writing.ts'
import { storeMedia } from '../../decks/media-store.ts'
import type { MediaFile } from '../../decks/note-content.ts'
import { recordQuestEvent } from '../../habits/quests/today.ts'
import { type Draft, updateDraft } from '../../importing/drafts/draft.ts'
import { mergeNotes } from '../../importing/drafts/merge-notes.ts'
import { allRows, type DraftRow, type NewRow, rewriteRows } from '../../importing/drafts/rows.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { NOT_FOUND, type Refusal, refuse } from '../../refusal.ts'
import { checkAssistant, type Requester, startRequest } from './access.ts'
import { openDraft } from './draft-requests.ts'
import { latestTopics } from './history.ts'
import { detailOf, rowsOf, withoutKnown, wordKey } from './written-rows.ts'

const TOPIC_CHARACTERS = 30

/** The draft's source is the photo, so that it can still be read by OCR if it shows a word list. */
export async function requestPhotoAnalysis(
  requester: Requester,
  draft: Draft,
  isScene: boolean,
): Promise<Refusal | undefined> {
  const refusal = await checkAssistant(requester, { ability: 'vision' })
  if (refusal) return refusal
  const attempt = draft.attempt + 1
  await updateDraft(requester, draft, { state: 'waiting', refusal: null, attempt })
  await startRequest(requester, lookAtPhoto, { draftId: draft.id, attempt, isScene })
  return undefined
}

export interface AnalysedPhoto {
  readonly analysis: PhotoAnalysis
  readonly photo: MediaFile
  readonly languages: Languages
}

/** The photo goes on the back: on the front it would show several answers at once. */
export async function openScene(
  actor: LearnerScope,
  draft: Draft,
  { analysis, photo, languages }: AnalysedPhoto,
): Promise<Refusal | undefined> {
  const things = thingsIn(analysis).map((row) => ({
    ...row,
    note: { ...row.note, backMedia: [{ hash: photo.hash, kind: photo.kind }] },
  }))
  if (things.length === 0) return refuse('photo-empty')
  const suggested = analysis.topics
    .map((topic) => detailOf('front', topic))
    .filter((topic) => topic && topic.length <= TOPIC_CHARACTERS)
  const topics = [...new Set([...suggested, ...(await latestTopics(actor))])].slice(0, SCENE_TOPICS)

  await storeMedia(actor, [photo])
  const rows = await withoutKnown(actor, things, { language: languages.front, exceptDeckId: draft.deckId ?? undefined })
  await openDraft(actor, draft, rows, languages)
  await actor.tx
    .insertInto('scenes')
    .values({ draftId: draft.id, topics })
    .onConflict((conflict) => conflict.column('draftId').doUpdateSet({ topics }))
    .execute()
  await recordQuestEvent(actor, 'photo')
  return undefined
}

/** A word that the learner has already is not saved again, but is still in the photo. */
export function isPostable({ leftOut }: DraftRow): boolean {
  return !leftOut || leftOut === 'already-known'
}

/** Starts a post of the draft's photo and words, before or after they are saved. Nobody sees it until it is sent. */
export async function beginScenePost(actor: LearnerScope, draft: Draft): Promise<Unsent | Refusal> {
  if (!['open', 'saved'].includes(draft.state) || !(await topicsOf(actor, draft))) return NOT_FOUND
  const rows = await allRows(actor, draft)
  const [photo] = rows.flatMap(({ note }) => [...(note.backMedia ?? []), ...(note.frontMedia ?? [])])
  const words = rows.filter(isPostable).map(({ note: { front, back } }) => ({ front, back }))
  if (!photo || words.length === 0) return refuse('post-needs-words')
  return (await checkMayPost(actor)) ?? loadUnsent(actor, await insertUnsent(actor, photo.hash, { words, caption: '' }))
}

/** A thing that is named twice becomes one row with both meanings. */
function thingsIn({ cards }: PhotoAnalysis): NewRow[] {
  const things = new Map<string, NewRow>()
  for (const [at, row] of rowsOf(cards).entries()) {
    if (row.leftOut) continue
    const duplicate = things.get(wordKey(row.note))
    if (duplicate) duplicate.note = mergeNotes(duplicate.note, row.note)
    else things.set(wordKey(row.note), cards[at]?.isSure ? row : { ...row, doubt: 'unsure-model' })
  }
  return [...things.values()].slice(0, MOST_CARDS.perScene)
}

/** Undefined unless the draft was made from the objects in a photo. */
export async function topicsOf({ tx }: LearnerScope, draft: Draft): Promise<string[] | undefined> {
  return (await tx.selectFrom('scenes').select('topics').where('draftId', '=', draft.id).executeTakeFirst())?.topics
}

export async function tickThing(actor: LearnerScope, draft: Draft, rowId: number, isOn: boolean): Promise<void> {
  const rows = (await allRows(actor, draft)).filter(({ id }) => id === rowId)
  await rewriteRows(
    actor,
    draft,
    rows.map((row) => ({ ...row, leftOut: isOn ? undefined : 'dropped' })),
  )
}

/** Without a row id, it applies to every row. */
export async function setTopic(
  actor: LearnerScope,
  draft: Draft,
  topic: string,
  isOn: boolean,
  rowId?: number,
): Promise<void> {
  const rows = (await allRows(actor, draft)).filter(({ id }) => id === (rowId ?? id))
  const retagged = rows.map((row) => {
    const others = (row.note.tags ?? []).filter((tag) => tag !== topic)
    return { ...row, note: { ...row.note, tags: isOn ? [...others, topic] : others } }
  })
  await rewriteRows(actor, draft, retagged)
}
