create table exams (
  id bigint generated always as identity primary key,
  learner_id bigint not null references learners on delete cascade,
  -- With neither, the exam is on all of the learner's cards.
  deck_ids bigint[],
  tag text,
  day date not null,
  -- Null while the learner is still looking at the forecasts.
  minutes integer,
  origin text,
  first_forecast double precision,
  figures jsonb,
  started_at timestamptz not null,
  ends_at timestamptz not null,
  finished_at timestamptz
);
create index on exams (learner_id);
create unique index on exams (origin, learner_id);
create index on exams (ends_at) where finished_at is null;
