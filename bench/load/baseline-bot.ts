import { Bot } from 'grammy'
import pg from 'pg'

// The baseline: the least work that any bot could do for a tap. One INSERT, one callback answer, one message edit.
const { DATABASE_URL, TELEGRAM_BOT_TOKEN = '', TELEGRAM_API_ROOT } = process.env
const pool = new pg.Pool({ connectionString: DATABASE_URL, max: 10 })
await pool.query('create table if not exists baseline_taps (id bigserial primary key, user_id bigint, data text)')

const bot = new Bot(TELEGRAM_BOT_TOKEN, { client: { apiRoot: TELEGRAM_API_ROOT } })
const card = { reply_markup: { inline_keyboard: [[{ text: 'Good', callback_data: 'good' }]] } }
bot.on('message', (context) => context.reply('A card', card))
bot.on('callback_query:data', async (context) => {
  await pool.query('insert into baseline_taps (user_id, data) values ($1, $2)', [
    context.from.id,
    context.callbackQuery.data,
  ])
  await Promise.all([context.answerCallbackQuery(), context.editMessageText('The next card', card)])
})
await bot.init()
process.stdout.write('ready\n')

// `bot.start` would handle updates one at a time, which would understate the baseline.
for (let offset = 0; ; ) {
  for (const update of await bot.api.getUpdates({ offset, timeout: 30 })) {
    offset = update.update_id + 1
    void bot.handleUpdate(update)
  }
}
