import { findDecks, loadDeck } from '../../../../core/decks/decks.ts'
import { exportEnded } from '../../../../core/importing/export/job-kinds.ts'
import { refuse, unlessRefused } from '../../../../core/refusal.ts'
import { type Feature, onNotice, onPress } from '../../engine/feature.ts'
import { suggestDecks } from '../decks/selection.ts'
import { exportDeck, exportDeckAs } from '../importing/actions.ts'
import { formatsScreen, pickDeck, resultScreen, whichDeckScreen } from './screens.ts'
import { startExport } from './start.ts'

export const exporting: Feature = {
  commands: [
    {
      name: 'export',
      argument: 'deck',
      suggest: suggestDecks,
      async run(context, name) {
        if (!name) return whichDeckScreen(context, 0)
        const [deck] = await findDecks(context, name)
        return deck ? formatsScreen(context, deck) : refuse('no-such-deck', { name })
      },
    },
  ],

  actions: [
    onPress(pickDeck, whichDeckScreen),
    onPress(exportDeck, (context, id) => unlessRefused(loadDeck(context, id), (deck) => formatsScreen(context, deck))),
    onPress(exportDeckAs, (context, deckId, format) =>
      unlessRefused(loadDeck(context, deckId), () => startExport(context, { deckId, format })),
    ),
  ],

  notices: [onNotice(exportEnded, resultScreen)],
}
