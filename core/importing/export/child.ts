import { type WriteRequest, writeDeck } from './write-deck.ts'

process.once('disconnect', () => process.exit())
process.once('message', async (request: WriteRequest) => process.send?.(await writeDeck(request)))
