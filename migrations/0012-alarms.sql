create table alarms (
  id bigint generated always as identity primary key,
  learner_id bigint not null references learners on delete cascade,
  label text not null,
  time smallint not null,
  weekdays jsonb not null,
  is_countdown boolean not null,
  needed smallint not null,
  snooze_minutes smallint not null,
  deck_ids jsonb not null,
  note_ids jsonb not null,
  code_ids jsonb not null,
  next_at timestamptz
);
create index on alarms (learner_id);
create index on alarms (next_at) where next_at is not null;

create table alarm_codes (
  id bigint generated always as identity primary key,
  learner_id bigint not null references learners on delete cascade,
  name text not null,
  digest text not null,
  printable text,
  unique (learner_id, digest)
);

create table alarm_rings (
  id bigint generated always as identity primary key,
  learner_id bigint not null references learners on delete cascade,
  alarm_id bigint references alarms on delete set null,
  label text not null,
  due_at timestamptz not null,
  sends smallint not null default 0,
  snoozes integer not null default 0,
  right_answers integer not null default 0,
  wrong_answers integer not null default 0,
  is_scanned boolean not null default false,
  next_at timestamptz,
  outcome text,
  ended_at timestamptz
);
create index on alarm_rings (learner_id, due_at);
create index on alarm_rings (alarm_id);
create index on alarm_rings (next_at) where next_at is not null;
