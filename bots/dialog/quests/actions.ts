import { action, index } from '../payload.ts'

export const showBadges = action('q.badges', index.optional())
export const study = action('q.study')
