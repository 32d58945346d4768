create table reminders (
  learner_id bigint primary key references learners on delete cascade,
  time smallint not null,
  next_at timestamptz not null
);
create index on reminders (next_at);
