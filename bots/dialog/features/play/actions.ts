import { z } from 'zod'
import { GAME_NAMES } from '../../../../core/study/rounds/games.ts'
import { deckId } from '../../../../db/ids.ts'
import { action } from '../../engine/payload.ts'

export const playGame = action('p', z.enum(GAME_NAMES), deckId.optional())
