import type { Finding } from '../dialog/contract/adapter.ts'
import type { WebSettings } from './settings.ts'

/** There is no token to try and no server to reach, but an operator should know that a door without a lock is open. */
export function checkup({ people }: WebSettings): Finding[] {
  const names = people.map((person) => person.name).join(', ')
  return [{ ok: true, text: `The local chat is on for ${names}. It has no login and serves only this computer.` }]
}
