import type { Look } from '../round/look.ts'

export const alarmLook: Look = { kind: 'alarm', header: () => [], summary: () => ({ lines: [] }) }
