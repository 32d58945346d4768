import { sql } from 'kysely'
import { listDecks } from '../../decks/decks.ts'
import { storeReadyDeck } from '../../decks/ready/store.ts'
import { starterDeck } from '../../decks/starter.ts'
import { type AssignedDeck, offeredDecks } from '../../groups/assigned.ts'
import { groupOfChat } from '../../groups/chats.ts'
import { checkMayStartQuiz, type Group } from '../../groups/group.ts'
import { hiddenDecks, mayShare } from '../../groups/loans.ts'
import type { ChatKey } from '../../learners/chats.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { type Refusal, refuse } from '../../refusal.ts'
import type { Scope } from '../../scope.ts'
import { type Quiz, runningQuiz } from './quiz.ts'

export interface QuizChat extends ChatKey {
  readonly kind: 'private' | 'group'
  readonly title?: string
}

/** A chat in which this person may start a quiz now, with the decks that it may use. */
export interface QuizSetup {
  readonly group: Group | undefined
  readonly decks: AssignedDeck[]
  /** The person's own that are not among `decks`, the newest first. */
  readonly ownDecks: AssignedDeck[]
}

export const NO_SUCH_DECK = refuse('quiz-deck')
export const QUIZ_RUNNING = refuse('quiz-running')

export async function loadQuizSetup(actor: LearnerScope, chat: QuizChat): Promise<QuizSetup | Refusal> {
  if (chat.kind !== 'group') return refuse('quiz-needs-group')
  const group = await groupOfChat(actor, chat)
  const barred = group && (await checkMayStartQuiz(actor, group))
  if (barred) return barred
  if (await runningQuiz(actor, chat)) return QUIZ_RUNNING
  const decks = await (group ? offeredDecks(actor, group.id) : readyDecks(actor))
  const ownDecks = await decksToShare(actor, decks)
  return decks.length + ownDecks.length > 0 ? { group, decks, ownDecks } : refuse('group-has-no-deck')
}

async function decksToShare(actor: LearnerScope, besides: readonly AssignedDeck[]): Promise<AssignedDeck[]> {
  const own = (await listDecks(actor)).filter((deck) => mayShare(actor, deck) && deck.noteCount > 0)
  const hidden = await hiddenDecks(actor)
    .where(sql<boolean>`deck_id = any(${own.map(({ id }) => id)})`)
    .execute()
  const leftOut = new Set([...hidden.map(({ deckId }) => deckId), ...besides.map(({ id }) => id)])
  return own.filter(({ id }) => !leftOut.has(id)).reverse()
}

/** False once the chat has left the group, the group has given up the deck, or the starter's deck is gone. */
export async function mayGoOn(scope: Scope, { chatId, groupId, deckId, isOwnDeck }: Quiz): Promise<boolean> {
  if (isOwnDeck && !(await isInUse(scope, deckId))) return false
  if (groupId === null) return true
  const group = await groupOfChat(scope, chatId)
  if (group?.id !== groupId || group.archivedAt) return false
  return isOwnDeck || (await offeredDecks(scope, groupId)).some(({ id }) => id === deckId)
}

async function isInUse(scope: Scope, id: Quiz['deckId']): Promise<boolean> {
  const deck = scope.tx.selectFrom('decks').select('id').where('id', '=', id).where('deletedAt', 'is', null)
  return (await deck.where('id', 'not in', hiddenDecks(scope)).executeTakeFirst()) !== undefined
}

/** Those that anyone here has taken up, and always one to begin with. The ones in the asker's language come first. */
async function readyDecks(actor: LearnerScope): Promise<AssignedDeck[]> {
  const starter = starterDeck(actor)
  await storeReadyDeck(actor, starter)
  return actor.tx
    .selectFrom('decks')
    .selectAll()
    .where('origin', 'is not', null)
    .where('deletedAt', 'is', null)
    .orderBy((deck) => deck('backLanguage', 'is not distinct from', starter.backLanguage), 'desc')
    .orderBy('id')
    .execute()
}
