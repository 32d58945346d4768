import { z } from 'zod'
import { action, index } from '../../engine/payload.ts'

export const showMastery = action('st.decks', index)
/** So many weeks ago. */
export const showXp = action('st.xp', z.int().min(0).max(2000))
export const showWeek = action('st.week')
export const setReport = action('st.report', z.literal([0, 1]))
