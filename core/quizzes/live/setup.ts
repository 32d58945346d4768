import { storeReadyDeck } from '../../decks/ready/store.ts'
import { starterDeck } from '../../decks/starter.ts'
import { type AssignedDeck, offeredDecks } from '../../groups/assigned.ts'
import { groupOfChat } from '../../groups/chats.ts'
import { checkMayStartQuiz, type Group } from '../../groups/group.ts'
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
}

export const QUIZ_RUNNING = refuse('quiz-running')

export async function loadQuizSetup(actor: LearnerScope, chat: QuizChat): Promise<QuizSetup | Refusal> {
  if (chat.kind !== 'group') return refuse('quiz-needs-group')
  const group = await groupOfChat(actor, chat)
  const barred = group && (await checkMayStartQuiz(actor, group))
  if (barred) return barred
  if (await runningQuiz(actor, chat)) return QUIZ_RUNNING
  const decks = await (group ? offeredDecks(actor, group.id) : readyDecks(actor))
  return decks.length > 0 ? { group, decks } : refuse('group-has-no-deck')
}

/** False once the chat has left the group, or the group has given up the deck. */
export async function mayGoOn(scope: Scope, { chatId, groupId, deckId }: Quiz): Promise<boolean> {
  if (groupId === null) return true
  const group = await groupOfChat(scope, chatId)
  if (group?.id !== groupId || group.archivedAt) return false
  return (await offeredDecks(scope, groupId)).some(({ id }) => id === deckId)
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
