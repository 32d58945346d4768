import { expect, test } from 'vitest'
import { streakOf } from '../habits/study.ts'
import { answerTo } from '../words.ts'
import { EVERY_DAY, type Member, setsReminder, startStory, takesMessages, WEEKDAYS, wordList } from './story.ts'

const SPANISH = [
  'la playa - beach',
  'el billete - ticket',
  'la cuenta - bill',
  'el andén - platform',
  'la maleta - suitcase',
  'el mapa - map',
  'la llave - key',
  'el horario - timetable',
]
const SECURITY = [
  'Phishing - A fake message that asks for secrets',
  'MFA - A second proof of who you are',
  'VPN - An encrypted link to the office',
  'Ransomware - Locks files until you pay',
  'Tailgating - Following someone through a locked door',
  'PII - Data that identifies a person',
]
const GERMAN = `der Bahnhof - station, die Ampel - traffic light, das Rathaus - town hall, die Brücke - bridge,
  der Markt - market, die Kirche - church, die Kreuzung - crossroads, das Krankenhaus - hospital, die Bäckerei - bakery,
  die Apotheke - chemist, die Haltestelle - bus stop, das Schloss - castle, der Fluss - river, die Ecke - corner,
  die Straße - street, das Kino - cinema, die Bücherei - library, der Laden - shop, der Turm - tower, der Zoo - zoo`.split(
  /,\s+/,
)

/** Today's cards, or the whole deck if none is due. */
async function studies(member: Member, open: () => Promise<unknown>, hard?: string[]) {
  await open()
  for (const label of [/^Practise/, 'Cram it all']) if (member.canTap(label)) await member.taps(label)
  await member.answers(hard)
}

test('friends on a Discord server', async () => {
  const story = await startStory({
    title: 'Friends on a Discord server learn Spanish for a trip',
    on: 'discord',
    chat: 'spain-trip',
    sweeps: [],
    cast: {
      Maya: ['America/Los_Angeles', 'sets it up, and studies on most evenings'],
      Jon: [
        'America/Los_Angeles',
        'never gives a time zone, studies every evening for a week, some of them late, and then now and then',
      ],
      Li: ['Asia/Shanghai', 'takes the group’s messages and a daily reminder, and studies twice a week'],
      Sam: ['America/New_York', 'turns on a reminder, studies on two days, and never comes back'],
    },
  })
  const { Maya: maya, Jon: jon, Li: li, Sam: sam } = story.members
  await maya.tapsPost('Set up: Friends')
  await maya.sends(wordList('Spanish_for_the_trip.txt', SPANISH), 'chat')
  await maya.taps('Save for')
  await maya.taps('Every day 19:00')
  await maya.taps('Los Angeles')

  const joinsIn = (member: Member, hard?: string[]) => studies(member, () => member.tapsPost('Study'), hard)
  maya.at([1, 2, 4, 6, 8, 11, 13, 15, 17, 20], '19:05', () => joinsIn(maya, ['andén']))
  jon.at([1, 2, 4], '19:10', () => joinsIn(jon, ['andén', 'horario']))
  jon.at([3, 5], '21:30', () => joinsIn(jon))
  jon.at(5, '21:45', async () => expect(await streakOf(jon.learner)).toBe(5))
  jon.at([12, 19], '19:10', () => joinsIn(jon))
  li.at(3, '12:00', async () => {
    await joinsIn(li)
    await setsReminder(li, '20:00', 'Shanghai')
    await takesMessages(li, 'spain-trip')
  })
  li.at([6, 10, 13, 17], '20:10', () => studies(li, () => li.says('/review'), ['llave']))
  sam.at(1, '22:15', async () => {
    await joinsIn(sam)
    await setsReminder(sam, '18:00', 'EST')
  })
  sam.at(2, '18:05', () => sam.answers())
  maya.at(15, '12:00', async () => {
    await maya.tapsPost('League table')
    expect(maya.sees()).toMatch(/League results, March 9.*Maya · \d+ XP/s)
  })
  maya.at(6, '20:00', async () => {
    await maya.saysInChat('/quiz')
    await maya.taps('Start the quiz')
    await story.waitsFor('1/8 · ⏱')
    const answer = answerTo(story.publicText().split('⏱').at(-1) ?? '', SPANISH)
    for (const player of [jon, maya]) await player.tapsPost(answer)
    await story.waitsFor('2/8 · ⏱')
    await maya.tapsPost('Stop the quiz')
    await story.waitsFor('Quiz over')
    expect(story.publicText()).toMatch(/Quiz over.*🥇 Jon.*🥈 Maya/s)
  })
  await story.play()

  expect([maya.unasked, jon.unasked]).toEqual([[], []])
  expect(new Set(li.unasked.map(({ at }) => at.hour)), 'at the time that she chose').toContain(20)
  expect(sam.unasked.length).toBeLessThanOrEqual(7)
  expect(sam.unasked.at(-1)?.text).toContain('my last reminder')
  expect(story.posts.filter((text) => /Time to study/.test(text)).length).toBeLessThanOrEqual(21)
  expect(li.unasked.filter(({ text }) => text.includes('less often')).length).toBeLessThanOrEqual(1)
})

test('a workplace on Slack', async () => {
  const story = await startStory({
    title: 'A team on Slack takes a security drill on weekdays',
    on: 'slack',
    chat: 'security-basics',
    sweeps: ['drills', 'pauses'],
    cast: {
      Lea: ['Europe/Berlin', 'leads the team, sets it up, and looks at the results on Fridays'],
      Tom: ['Europe/London', 'takes the drill on every working day, and rests at weekends'],
      Aroha: ['Pacific/Auckland', 'takes the group’s messages, and the drill twice a week on her next morning'],
      Raj: ['Asia/Kolkata', 'takes it twice, then goes on holiday'],
    },
  })
  const { Lea: lea, Tom: tom, Aroha: aroha, Raj: raj } = story.members
  await lea.tapsPost('Set up: Workplace')
  await lea.sends(wordList('Security_basics.txt', SECURITY), 'chat')
  await lea.tapsInPrivate('Save for')
  await lea.taps('Weekdays 11:00')

  const drills = (member: Member, hard?: string[]) => studies(member, () => member.tapsPost('Take the drill'), hard)
  lea.at(17, '15:00', () => lea.saysInChat('/drills skip Friday'))
  tom.at(WEEKDAYS.slice(0, -1), '12:00', async () => {
    await drills(tom, ['PII'])
    expect(tom.sees()).not.toMatch(/coin|gem/)
  })
  tom.at(5, '12:30', async () => {
    expect(tom.sees()).toContain('Rest days keep your streak')
    expect(tom.sees(), 'an offer that is ignored stops').not.toContain('Shall I send')
    await tom.says('/goal')
    for (const label of ['Rest days', 'Sat', 'Sun']) await tom.taps(label)
  })
  aroha.at([2, 5, 9, 12, 17], '09:00', () => drills(aroha, ['PII', 'Tailgating']))
  aroha.at(2, '09:30', () => takesMessages(aroha, 'security-basics'))
  raj.at([1, 3], '17:00', () => drills(raj, ['MFA']))
  raj.at(4, '10:00', () => raj.says('/pause until 18 March'))
  lea.at([5, 19], '16:00', async () => {
    await lea.saysInChat('/drills')
    await lea.taps('Results')
  })
  tom.at(18, '13:00', async () => expect(await streakOf(tom.learner)).toBe(14))
  await story.play()

  expect([lea.unasked, tom.unasked, raj.unasked]).toEqual([[], [], []])
  expect(new Set(aroha.unasked.map(({ at }) => at.hour)), 'a drill that opens at 23:00 for her waits').toEqual(
    new Set([8]),
  )
  expect(story.publicText()).not.toMatch(/coin|milestone|🥇|Tom\b|Aroha|Raj/i)
  expect(
    story.posts.filter((text) => text.includes('Drill ·')),
    'each weekday but one, and the fourth Monday',
  ).toHaveLength(15)
})

test('a class on Telegram', async () => {
  const story = await startStory({
    title: 'A German class on Telegram works towards a test',
    on: 'telegram',
    chat: 'German 9b',
    sweeps: ['set-work', 'exams'],
    cast: {
      'Ms Weber': ['Europe/London', 'teaches, sets work for the second Friday, and nudges once'],
      Amy: ['Europe/London', 'has a reminder at 18:00, and is done before it on most days'],
      Ben: ['Europe/London', 'joins, and starts only after the nudge'],
      Chen: ['Asia/Shanghai', 'is abroad, takes the group’s messages, and does not share results'],
    },
  })
  const { 'Ms Weber': teacher, Amy: amy, Ben: ben, Chen: chen } = story.members
  await teacher.tapsPost('Set up: Class')
  await teacher.sends(wordList('In_town.txt', GERMAN), 'private')
  await teacher.taps('Save for')
  await teacher.says('Mon, Wed 17:30')
  await teacher.says('London')

  amy.at(1, '16:00', async () => {
    await studies(amy, () => amy.tapsPost('Accept and join'), ['Kreuzung'])
    await setsReminder(amy, '18:00', 'London')
  })
  ben.at(1, '16:30', () => ben.tapsPost('Accept and join'))
  chen.at(2, '19:00', async () => {
    await studies(chen, () => chen.tapsPost('Study'), ['Ampel'])
    await setsReminder(chen, '21:00', 'Shanghai')
    await takesMessages(chen, 'German 9b')
  })
  teacher.at(3, '10:00', async () => {
    await teacher.says('/group')
    for (const label of ['German 9b', 'Set work', 'Another date']) await teacher.taps(label)
    await teacher.fills({ Date: '13 March' })
  })
  const forTheTest = (member: Member) => studies(member, () => member.says('/review'), ['Kreuzung'])
  amy.at(
    EVERY_DAY.filter((day) => day > 1 && day < 12 && day !== 6),
    '16:00',
    () => forTheTest(amy),
  )
  amy.at(6, '18:10', () => amy.answers())
  amy.at([16, 19], '18:10', () => forTheTest(amy))
  chen.at([4, 8, 11, 18], '21:10', () => forTheTest(chen))
  teacher.at(8, '12:00', async () => {
    await teacher.tapsPost('Study for it')
    await teacher.taps('Nudge those behind')
    await teacher.taps('Send the nudge')
  })
  ben.at([8, 10, 11], '19:30', () => forTheTest(ben))
  teacher.at(11, '21:00', async () => {
    await teacher.tapsPost('Study for it')
    expect(teacher.sees()).toMatch(/Started: 2 of 2.*Not sharing: Chen.*Hardest cards\ndie Kreuzung/s)
    await teacher.taps('Get as CSV')
    const [members] = teacher.learner.messages().flatMap(({ attachments }) => attachments)
    expect(Buffer.from(members?.bytes ?? []).toString()).toMatch(
      /\nAmy,on course,20,20,.*\nChen,has not agreed to share,,/s,
    )
  })
  await story.play()

  expect(teacher.unasked.map(({ text }) => text)).toEqual([expect.stringContaining('the date for In town has passed')])
  expect(story.publicText()).toContain('The date has passed')
  expect(ben.unasked.filter(({ text }) => text.includes('A reminder from'))).toHaveLength(1)
  expect(
    amy.unasked.filter(({ at }) => at.day <= 12).map(({ at }) => at.day),
    'only on the day that she missed',
  ).toEqual([7])
  expect(
    chen.unasked.filter(({ text }) => /study time/.test(text)),
    'it is 01:30 in Shanghai',
  ).toEqual([])
})
