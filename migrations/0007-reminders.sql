create table reminders (
  learner_id bigint not null references learners on delete cascade,
  slot text not null,
  time smallint not null,
  next_at timestamptz not null,
  primary key (learner_id, slot)
);
create index on reminders (next_at);
