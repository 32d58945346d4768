import { action, index } from '../../engine/payload.ts'

export const showBadges = action('q.badges', index.optional())
export const study = action('q.study')
