import { z } from 'zod'
import { nextOccurrence, type TimeOfDay, timeOfDayAt } from '../learners/days.ts'
import { isTimeZone } from '../learners/time-zones.ts'

export const RULE_LIMITS = { members: 1000, minimumXp: 10_000, graceWeeks: 8, goalXp: 1_000_000, houseRules: 800 }

const timeOfDay = z.int().min(0).max(1439)

/** Each rule with its default. The assigned decks are rows of their own. */
export const rulesSchema = z.object({
  /** What the group was set up as. Code reads the rules that it set (`presets.ts`), since each can be changed. */
  preset: z.enum(['friends', 'class', 'workplace']).nullable().default(null),
  /** Whether the group's milestones, league and challenges pay coins and gems. */
  coins: z.boolean().default(true),
  milestones: z.boolean().default(true),
  /** Whether members are ranked where others see it. If so, `table` says how. */
  ranking: z.boolean().default(true),
  joining: z.enum(['open', 'approval', 'invite']).default('open'),
  memberCap: z.int().min(2).max(RULE_LIMITS.members).default(200),
  onlyAssignedDecks: z.boolean().default(false),
  /** Each week below `xp` brings a warning, and the last of `weeks` such weeks in a row brings removal. */
  minimum: z
    .object({ xp: z.int().min(1).max(RULE_LIMITS.minimumXp), weeks: z.int().min(2).max(RULE_LIMITS.graceWeeks) })
    .nullable()
    .default(null),
  quizStarters: z.enum(['anyone', 'members', 'moderators']).default('anyone'),
  quietHours: z
    .object({ from: timeOfDay, until: timeOfDay })
    .refine(({ from, until }) => from !== until)
    .nullable()
    .default(null),
  timeZone: z.string().refine(isTimeZone).default('UTC'),
  language: z
    .string()
    .regex(/^[a-z]{2,3}$/)
    .default('en'),
  table: z.enum(['full', 'top-three', 'anonymous']).default('full'),
  weeklyGoalXp: z.int().min(1).max(RULE_LIMITS.goalXp).nullable().default(null),
  /** Weekdays run from 1, Monday, to 7. */
  studyTime: z
    .object({ time: timeOfDay, weekdays: z.array(z.int().min(1).max(7)).min(1).max(7) })
    .nullable()
    .default(null),
  houseRules: z.string().trim().max(RULE_LIMITS.houseRules).default(''),
  /** Whether the assistant may be used in the group's chats and on its decks. */
  assistant: z.boolean().default(true),
  /** Holds only for a member who accepted it: see `Member.sharesResults`. */
  ownerSeesResults: z.boolean().default(false),
})

export type Rules = z.output<typeof rulesSchema>

/** Whether there is anything to accept on joining. */
export function hasTerms({ houseRules, ownerSeesResults }: Rules): boolean {
  return houseRules !== '' || ownerSeesResults
}

export function isQuietAt({ quietHours }: Pick<Rules, 'quietHours'>, time: TimeOfDay): boolean {
  if (!quietHours) return false
  const { from, until } = quietHours
  return from < until ? time >= from && time < until : time >= from || time < until
}

/** The instant itself, or the end of the quiet hours that it falls in. */
export function afterQuietHours(rules: Pick<Rules, 'quietHours' | 'timeZone'>, instant: Date): Date {
  const { quietHours, timeZone } = rules
  const isQuiet = quietHours && isQuietAt(rules, timeOfDayAt(instant, timeZone))
  return isQuiet ? nextOccurrence(quietHours.until, timeZone, instant) : instant
}
