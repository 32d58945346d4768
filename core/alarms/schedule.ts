import type { Actor } from '../learners/learner.ts'

export async function rescheduleAlarms(_actor: Actor): Promise<void> {}
