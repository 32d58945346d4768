import { type WriteOrder, writeDeck } from './write-deck.ts'

process.once('disconnect', () => process.exit())
process.once('message', async (order: WriteOrder) => process.send?.(await writeDeck(order)))
