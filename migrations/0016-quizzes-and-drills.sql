create table quizzes (
  id bigint generated always as identity primary key,
  chat_id bigint not null references chats on delete cascade,
  group_id bigint references groups on delete cascade,
  deck_id bigint not null references decks on delete cascade,
  style text not null,
  locale text,
  questions json not null,
  revealed smallint not null default 0,
  asked_at timestamptz,
  next_at timestamptz,
  ending text,
  started_by bigint references learners on delete set null,
  started_at timestamptz not null,
  check ((ending is null) = (next_at is not null))
);
create unique index on quizzes (chat_id) where ending is null;
create index on quizzes (next_at) where next_at is not null;
create index on quizzes (started_by);

create table quiz_answers (
  quiz_id bigint not null references quizzes on delete cascade,
  position smallint not null,
  learner_id bigint not null references learners on delete cascade,
  attempt json not null,
  points integer not null,
  elapsed_ms integer not null,
  answered_at timestamptz not null,
  is_credited boolean not null default false,
  primary key (quiz_id, position, learner_id)
);
create index on quiz_answers (learner_id);

create table drill_schedules (
  id bigint generated always as identity primary key,
  group_id bigint not null references groups on delete cascade,
  deck_id bigint not null references decks on delete cascade,
  weekdays smallint[] not null,
  time smallint not null,
  size smallint not null,
  time_zone text not null,
  next_at timestamptz not null,
  unique (group_id, deck_id, time)
);
create index on drill_schedules (next_at);

create table drills (
  id bigint generated always as identity primary key,
  group_id bigint not null references groups on delete cascade,
  schedule_id bigint references drill_schedules on delete set null,
  deck_id bigint not null references decks on delete cascade,
  day date not null,
  cards jsonb not null,
  headcount integer not null,
  closes_at timestamptz not null,
  is_closed boolean not null default false,
  unique (schedule_id, day)
);
create index on drills (group_id, day);
create index on drills (closes_at) where not is_closed;

create table drill_answers (
  drill_id bigint not null references drills on delete cascade,
  learner_id bigint not null references learners on delete cascade,
  note_id bigint not null references notes on delete cascade,
  is_right boolean not null,
  is_shared boolean not null,
  primary key (drill_id, learner_id, note_id)
);
create index on drill_answers (learner_id);
create index on drill_answers (note_id);
