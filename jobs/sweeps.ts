import { sweepAlarms } from '../core/alarms/sweep.ts'
import { pruneAssistant } from '../core/assistant/prune.ts'
import { recheckChangedDecks } from '../core/catalog/recheck.ts'
import { dropStaleUnsent } from '../core/community/writing.ts'
import { purgeLongDeleted } from '../core/decks/purge.ts'
import { correctReadyDecks } from '../core/decks/ready/store.ts'
import { dropOrphanedMedia } from '../core/flows/media-in-use.ts'
import { sweepChallenges } from '../core/groups/challenges/sweep.ts'
import { sweepMemberZones } from '../core/groups/member-zones.ts'
import { sweepStudyTimes } from '../core/groups/study-time.ts'
import { sweepWeeks } from '../core/groups/sweep-weeks.ts'
import { sweepPauses } from '../core/habits/pause.ts'
import { sweepReminders } from '../core/habits/reminders/sweep.ts'
import { sweepReports } from '../core/habits/stats/weekly-report.ts'
import { pruneDrafts } from '../core/importing/drafts/prune.ts'
import { closeWeeks, maintainOpenLeague } from '../core/leagues/close-week.ts'
import { dropExpired } from '../core/learners/own-data.ts'
import { noteFeatureUses, pruneRounds } from '../core/moderation/counting.ts'
import { dropOldReports } from '../core/moderation/reporting.ts'
import { sweepDrills } from '../core/quizzes/drills/sweep.ts'
import { sweepQuizzes } from '../core/quizzes/live/phases.ts'
import { pruneQuizzes } from '../core/quizzes/prune.ts'
import { sweepFits } from '../core/scheduling/fit-learner.ts'
import { type CoreDeps, inScope } from '../core/scope.ts'
import { sweepExams } from '../core/study/exams/finish.ts'
import { pruneSpeech } from '../core/study/speech-store.ts'
import { sweepWork } from '../core/teaching/hand-out.ts'
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../lib/clock.ts'
import { pruneOutbox } from './outbox/prune.ts'

/** A periodic query for rows that are due. Two runs may overlap, and a missed run is not made up for. */
export interface Sweep {
  readonly name: string
  readonly everyMs: number
  /** It throttles itself, so a process starts no second run while one is in progress. */
  readonly runsAlone?: boolean
  /** Does all that is due, in as many transactions as it takes. */
  run(core: CoreDeps): Promise<void>
}

export const SWEEPS: readonly Sweep[] = [
  { name: 'prune', everyMs: HOUR_MS, run: pruneOutbox },
  // Well within a question's 15 seconds, so that each time-out is queued before it falls due.
  { name: 'alarms', everyMs: 5 * SECOND_MS, run: sweepAlarms },
  { name: 'assistant', everyMs: 10 * MINUTE_MS, run: pruneAssistant },
  { name: 'public-deck-edits', everyMs: MINUTE_MS, run: recheckChangedDecks },
  { name: 'ready-deck-corrections', everyMs: HOUR_MS, run: correctReadyDecks },
  { name: 'unsent-posts', everyMs: DAY_MS, run: (core) => inScope(core, dropStaleUnsent) },
  { name: 'group-study-times', everyMs: 10 * SECOND_MS, run: sweepStudyTimes },
  { name: 'member-zones', everyMs: HOUR_MS, run: sweepMemberZones },
  { name: 'group-weeks', everyMs: MINUTE_MS, run: sweepWeeks },
  { name: 'challenges', everyMs: MINUTE_MS, run: sweepChallenges },
  { name: 'pauses', everyMs: MINUTE_MS, run: sweepPauses },
  { name: 'reminders', everyMs: 10 * SECOND_MS, runsAlone: true, run: sweepReminders },
  { name: 'drafts', everyMs: HOUR_MS, run: pruneDrafts },
  { name: 'close-league-weeks', everyMs: MINUTE_MS, run: closeWeeks },
  { name: 'open-league', everyMs: MINUTE_MS, run: (core) => inScope(core, maintainOpenLeague) },
  { name: 'feature-uses', everyMs: 6 * HOUR_MS, run: (core) => inScope(core, noteFeatureUses) },
  { name: 'old-rounds', everyMs: DAY_MS, run: (core) => inScope(core, pruneRounds) },
  { name: 'old-reports', everyMs: DAY_MS, run: (core) => inScope(core, dropOldReports) },
  { name: 'expired-codes-and-archives', everyMs: HOUR_MS, run: (core) => inScope(core, dropExpired) },
  {
    name: 'deleted-notes-and-media',
    everyMs: DAY_MS,
    async run(core) {
      await inScope(core, purgeLongDeleted)
      await inScope(core, dropOrphanedMedia)
    },
  },
  { name: 'quizzes', everyMs: 15 * SECOND_MS, run: sweepQuizzes },
  { name: 'drills', everyMs: 30 * SECOND_MS, run: sweepDrills },
  { name: 'set-work', everyMs: MINUTE_MS, run: sweepWork },
  { name: 'exams', everyMs: MINUTE_MS, run: sweepExams },
  { name: 'prune-quizzes', everyMs: HOUR_MS, run: pruneQuizzes },
  { name: 'weekly-reports', everyMs: MINUTE_MS, run: sweepReports },
  { name: 'fits', everyMs: HOUR_MS, run: sweepFits },
  { name: 'prune-speech', everyMs: HOUR_MS, run: pruneSpeech },
]
