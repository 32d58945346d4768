import type { Platform } from '../core/learners/identity.ts'
import { SettingError } from '../lib/errors.ts'

/** A platform's name receives that platform's events, `adapters` those of every platform, and `workers` runs jobs. */
export type Role = 'adapters' | 'workers' | Platform

const ROLES = ['adapters', 'workers', 'telegram', 'discord', 'slack', 'web'] as const satisfies Role[]

export const EVERY_ROLE: readonly Role[] = ['adapters', 'workers']

export function parseRoles(list: string): Role[] {
  const names = list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
  const roles = names.flatMap((name) => ROLES.filter((role) => role === name))
  if (roles.length === 0 || roles.length < names.length) {
    throw new SettingError('--roles', `expected some of ${ROLES.join(', ')}, with commas between.`)
  }
  return roles
}

/** Those of the configured platforms whose events this process takes. */
export function platformsReceived(roles: readonly Role[], configured: readonly Platform[]): Platform[] {
  const absent = roles.find((role) => ![...EVERY_ROLE, ...configured].includes(role))
  if (absent) throw new SettingError('--roles', `${absent} is not configured. Set it up, or leave it out.`)
  return configured.filter((platform) => roles.includes('adapters') || roles.includes(platform))
}
