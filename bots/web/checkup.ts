import type { Finding } from '../dialog/contract/adapter.ts'
import type { WebSettings } from './settings.ts'

/** There is no token or server to check, but the operator should know that a chat without a login is on. */
export function checkup({ people }: WebSettings): Finding[] {
  const names = people.map((person) => person.name).join(', ')
  return [{ ok: true, text: `The local chat is on for ${names}. It has no login and serves only this computer.` }]
}
