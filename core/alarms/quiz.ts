import type { RoundRules } from '../study/round.ts'

export const alarmRules: RoundRules = {
  kind: 'alarm',
  assists: false,
  schedules: 'none',
  settle: () => ({ queue: [] }),
}
