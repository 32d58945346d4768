create table weekly_reports (
  learner_id bigint primary key references learners on delete cascade,
  next_at timestamptz not null
);
create index on weekly_reports (next_at);
