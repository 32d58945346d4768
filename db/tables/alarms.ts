import type { Generated } from 'kysely'
import type { AlarmId, DeckId, LearnerId, NoteId } from '../ids.ts'

export interface AlarmTables {
  alarms: {
    id: Generated<AlarmId>
    learnerId: LearnerId
    label: string
    /** Minutes after midnight, on the learner's clock. */
    time: number
    /** 1 is Monday. With none, it rings once. */
    weekdays: number[]
    /** Set as "in 10m", so a change of zone moves `time` and not the instant. */
    isCountdown: boolean
    /** Right answers that turn it off. */
    needed: number
    /** 0 forbids snoozing. */
    snoozeMinutes: number
    /** At most one of these two is filled. With neither, every card may be asked. */
    deckIds: DeckId[]
    noteIds: NoteId[]
    /** A photo of any one of them opens the quiz. */
    codeIds: number[]
    /** None while it is off. */
    nextAt: Date | null
  }
  alarmCodes: {
    id: Generated<number>
    learnerId: LearnerId
    name: string
    /** A hash of what the code says, which may be a Wi-Fi password. */
    digest: string
    /** The text of a code that the bot made, so that it can be printed again. */
    printable: string | null
  }
  /** One morning's ringing, from the first message to its outcome. It outlives its alarm. */
  alarmRings: {
    id: Generated<number>
    learnerId: LearnerId
    alarmId: AlarmId | null
    label: string
    dueAt: Date
    /** Since the learner last did anything about it. */
    sends: Generated<number>
    snoozes: Generated<number>
    rightAnswers: Generated<number>
    wrongAnswers: Generated<number>
    isScanned: Generated<boolean>
    /** When the sweep next handles it; null once it has an outcome. */
    nextAt: Date | null
    outcome: 'passed' | 'gave-up' | 'missed' | null
    endedAt: Date | null
  }
}
