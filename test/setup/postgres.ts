import { chmod, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { sql } from 'kysely'
import type { TestProject } from 'vitest/node'
import { connect } from '../../db/connect.ts'
import { joinEmbeddedServer } from '../../db/embedded/server.ts'
import { migrate } from '../../db/migrate.ts'
import { openBackend } from '../../jobs/bullmq/backend.ts'
import { TEMPLATE, urlOfDatabase } from './template.ts'

declare module 'vitest' {
  interface ProvidedContext {
    /** `fault` is why the template could not be built. It fails only the tests that ask for a database. */
    postgres: { url: string; fault?: string }
  }
}

/** One throwaway server for the run, with a migrated template that each test clones. */
export default async function setup(project: TestProject) {
  const folder = await mkdtemp(join(tmpdir(), 'deckhand-test-'))
  await chmod(folder, 0o711)
  const server = await joinEmbeddedServer(folder, { durable: false })
  const fault = await buildTemplate(server.url).then(() => undefined, String)
  project.provide('postgres', { url: server.url, fault })
  return async () => {
    await server.leave()
    await rm(folder, { recursive: true })
  }
}

async function buildTemplate(serverUrl: string) {
  const admin = connect(serverUrl)
  // It would run at random times, and give a reused database statistics that a new one lacks.
  await sql`alter system set autovacuum = off`.execute(admin)
  await sql`select pg_reload_conf()`.execute(admin)
  await sql`create database ${sql.id(TEMPLATE)}`.execute(admin).finally(() => admin.destroy())
  const url = urlOfDatabase(serverUrl, TEMPLATE)
  const db = connect(url)
  await migrate(db).finally(() => db.destroy())
  const queues = await openBackend({ databaseUrl: url }, () => {})
  await queues.close()
}
