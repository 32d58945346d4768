import type { Command } from 'commander'

export function register(program: Command): void {
  program
    .command('backup [file]')
    .description('write the whole database to one file, or with "-" to standard output; safe while serving')
    .action(async (file?: string) => (await import('./backup-files.ts')).backUpTo(file))
  program
    .command('restore <file>')
    .description('fill an empty database from a backup, or with "-" from standard input')
    .option('--replace', 'put the backup in place of the installation that is there')
    .action(async (file: string, { replace = false }) => (await import('./backup-files.ts')).restoreFrom(file, replace))
}
