#!/usr/bin/env node
import { Command } from 'commander'
import { SettingError } from '../lib/errors.ts'
import manifest from '../package.json' with { type: 'json' }
import * as admin from './commands/admin.ts'
import * as backup from './commands/backup.ts'
import * as doctor from './commands/doctor.ts'
import * as exportDeck from './commands/export.ts'
import * as fit from './commands/fit.ts'
import * as importFile from './commands/import.ts'
import * as jobs from './commands/jobs.ts'
import * as slackManifest from './commands/slack-manifest.ts'
import * as start from './commands/start.ts'

const COMMANDS = [start, doctor, backup, jobs, importFile, exportDeck, fit, admin, slackManifest]

const program = new Command('deckhand').description(manifest.description).version(manifest.version)
for (const { register } of COMMANDS) register(program)

try {
  await program.parseAsync()
} catch (error) {
  if (!(error instanceof SettingError)) throw error
  process.stderr.write(`${error.message.replace(/\s*\n\s*/g, ' ')}\n`)
  process.exitCode = 1
}
