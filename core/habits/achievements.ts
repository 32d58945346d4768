import { z } from 'zod'
import type { NewsKind } from '../learners/news.ts'

const count = z.number()

const schema = z.discriminatedUnion('about', [
  z.object({ about: z.literal('goal') }),
  z.object({ about: z.literal('level'), level: count }),
  z.object({ about: z.literal('quest'), kind: z.string(), target: count, xp: count, coins: count }),
  z.object({ about: z.literal('all-quests'), gems: count }),
  z.object({ about: z.literal('badge'), name: z.string(), title: z.string().optional(), gems: count }),
  z.object({ about: z.literal('freeze'), used: count, streak: count }),
  z.object({ about: z.literal('pause-over'), cards: count, days: count }),
])

export type Achievement = z.infer<typeof schema>

export const achievementNews: NewsKind<Achievement> = { name: 'cheer', schema }
