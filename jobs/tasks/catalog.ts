import { ANNOUNCE_DECK, announceDeck } from '../../core/catalog/authors.ts'
import { defineTask, type Task } from '../task.ts'

export const catalogTasks: Task[] = [
  defineTask(ANNOUNCE_DECK, { run: ({ core }, { deckId }) => announceDeck(core, deckId) }),
]
