import pg from 'pg'
import { clientConfig, openClient } from '../client.ts'

/** Values must read back the same on a server that is set up differently, and a large table may take its time. */
const SESSION = `
  set client_encoding = 'UTF8'; set datestyle = 'ISO'; set intervalstyle = 'postgres'; set timezone = 'UTC';
  set extra_float_digits = 3; set statement_timeout = 0; set lock_timeout = 0;
  set idle_in_transaction_session_timeout = 0`

/** One transaction on a dedicated connection. If `work` fails, closing the connection rolls it back. */
export async function inSession<T>(url: string, mode: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = await openClient(clientConfig(url, 'deckhand-backup'))
  try {
    await client.query(SESSION)
    await client.query(`begin ${mode}`)
    const result = await work(client)
    await client.query('commit')
    return result
  } finally {
    await client.end()
  }
}

export function quoted(...names: string[]): string {
  return names.map(pg.escapeIdentifier).join(', ')
}
