import type { Command } from 'commander'

export function register(program: Command): void {
  const jobs = program.command('jobs').description('list the jobs that failed, and try them again')
  jobs
    .command('list', { isDefault: true })
    .description('list them, the latest first')
    .allowExcessArguments(false)
    .action(async () => (await import('./jobs-run.ts')).list())
  jobs
    .command('retry [references...]')
    .description('try these again, such as job-123')
    .option('--all', 'try every one again')
    .action(async (references: string[], { all = false }) => (await import('./jobs-run.ts')).retry(references, all))
}
