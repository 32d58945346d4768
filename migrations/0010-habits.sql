create table habits (
  learner_id bigint primary key references learners on delete cascade,
  xp integer not null,
  earned_at timestamptz,
  coins integer not null check (coins >= 0),
  gems integer not null check (gems >= 0),
  freezes smallint not null check (freezes >= 0),
  boosters integer not null check (boosters >= 0),
  boost_until timestamptz,
  streak integer not null,
  best_streak integer not null,
  safe_through date,
  counts jsonb not null,
  badges jsonb not null,
  offers text[] not null
) with (fillfactor = 70);

create table habit_days (
  learner_id bigint not null references learners on delete cascade,
  day date not null,
  tallies jsonb not null default '{}',
  quests jsonb not null default '[]',
  excuse text,
  primary key (learner_id, day)
) with (fillfactor = 85);

create table xp_entries (
  learner_id bigint not null references learners on delete cascade,
  cause text collate "C" not null,
  source text not null,
  amount integer not null,
  -- No foreign key: its check would have every answer lock a deck that thousands may share.
  deck_id bigint,
  day date not null,
  at timestamptz not null,
  primary key (learner_id, cause)
);
create index on xp_entries (learner_id, at) include (amount, deck_id);

create table rewards (
  learner_id bigint not null references learners on delete cascade,
  cause text collate "C" not null,
  coins integer not null,
  gems integer not null,
  at timestamptz not null,
  primary key (learner_id, cause)
);

create table deck_mastery (
  learner_id bigint not null references learners on delete cascade,
  deck_id bigint not null references decks on delete cascade,
  points integer not null check (points >= 0),
  primary key (learner_id, deck_id)
) with (fillfactor = 80);
create index on deck_mastery (deck_id);

create table answer_receipts (
  round_id bigint primary key references rounds on delete cascade,
  receipt json not null
) with (fillfactor = 70);

create table pauses (
  learner_id bigint not null references learners on delete cascade,
  first_day date not null,
  last_day date not null,
  next_at timestamptz,
  primary key (learner_id, first_day)
);
create index on pauses (next_at) where next_at is not null;

create table xp_flags (
  learner_id bigint not null references learners on delete cascade,
  day date not null,
  reason text not null,
  dismissed_at timestamptz,
  primary key (learner_id, day, reason)
);
create index on xp_flags (day) where dismissed_at is null;

create table economy_amounts (
  name text primary key,
  amount integer not null
);

create table economy_events (
  name text primary key,
  title text not null,
  multiplier double precision not null,
  cards integer,
  starts_at timestamptz not null,
  ends_at timestamptz not null
);
