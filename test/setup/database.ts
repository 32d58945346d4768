import { randomBytes } from 'node:crypto'
import pg from 'pg'
import { inject, onTestFinished } from 'vitest'
import type { Database } from '../../db/connect.ts'
import { connect } from '../../db/connect.ts'
import { TEMPLATE, urlOfDatabase } from './template.ts'

/** A migrated, empty database for the running test alone. It is dropped when the test ends. */
export async function testDatabase(): Promise<{ db: Database; url: string }> {
  const { url, drop } = await cloneTemplate()
  const db = connect(url)
  onTestFinished(async () => {
    await db.destroy()
    await drop()
  })
  return { db, url }
}

export async function cloneTemplate() {
  const server = inject('postgres')
  if (!server) throw new Error('Only tests under test/, and those named *.db.test.ts, have a database')
  if (server.fault) throw new Error(server.fault)
  const name = `test_${randomBytes(6).toString('hex')}`
  await administer(server.url, `create database ${name} template ${TEMPLATE} strategy file_copy`)
  return {
    url: urlOfDatabase(server.url, name),
    drop: () => administer(server.url, `drop database ${name} with (force)`),
  }
}

async function administer(serverUrl: string, statement: string) {
  const client = new pg.Client({ connectionString: serverUrl })
  await client.connect()
  await client.query(statement).finally(() => client.end())
}
