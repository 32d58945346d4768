create table memories (
  learner_id bigint not null references learners on delete cascade,
  note_id bigint not null references notes on delete cascade,
  slot smallint not null,
  phase text not null,
  step smallint not null,
  stability double precision not null,
  difficulty double precision not null,
  reps integer not null,
  lapses integer not null,
  hold text,
  reviewed_at timestamptz,
  due_at timestamptz not null,
  primary key (learner_id, note_id, slot)
);
create index on memories (learner_id, due_at);
create index on memories (note_id);

create table memory_log (
  id bigint generated always as identity primary key,
  learner_id bigint not null references learners on delete cascade,
  note_id bigint not null references notes on delete cascade,
  slot smallint not null,
  change text not null,
  source text not null,
  rating smallint,
  duration_ms integer,
  undoes bigint,
  before jsonb,
  after jsonb,
  day date not null,
  at timestamptz not null
);
create index on memory_log (learner_id, day);
create index on memory_log (note_id, learner_id);
create unique index on memory_log (undoes) where undoes is not null;

-- The answers that count: those that were not taken back.
create view reviews as
select id, learner_id, note_id, slot, source, rating, duration_ms, before, after, day, at
from memory_log entry
where change = 'review' and not exists (select from memory_log undo where undo.undoes = entry.id);

create table rounds (
  id bigint generated always as identity primary key,
  learner_id bigint not null references learners on delete cascade,
  kind text not null,
  step integer not null default 0,
  state json not null,
  previous json,
  asked_note_id bigint,
  asked_slot smallint,
  started_at timestamptz not null,
  touched_at timestamptz not null,
  ended_at timestamptz
  -- Every tap rewrites its round, and compressing it each time would cost more than the bytes do.
) with (fillfactor = 40, toast_tuple_target = 8160);
create unique index on rounds (learner_id, kind) where ended_at is null;
create index on rounds (learner_id, id);

create table personal_bests (
  learner_id bigint not null references learners on delete cascade,
  game text not null,
  score integer not null,
  set_at timestamptz not null,
  primary key (learner_id, game)
);
