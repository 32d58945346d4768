alter table learners add suspension_reason text;

create table reports (
  id bigint generated always as identity primary key,
  reporter_id bigint references learners on delete set null,
  kind text not null,
  -- No foreign key: a report outlives what it is about, so that deleting a post is no way out of a warning.
  content_id bigint not null,
  author_id bigint references learners on delete cascade,
  excerpt text not null,
  reason text not null,
  created_at timestamptz not null,
  outcome text,
  unique (reporter_id, kind, content_id)
);
create index on reports (kind, content_id);
create index on reports (author_id);
create index on reports (id) where outcome is null;

create table report_bars (
  learner_id bigint primary key references learners on delete cascade,
  until timestamptz not null
);

create table audit_log (
  id bigint generated always as identity primary key,
  operator_id bigint references learners on delete set null,
  is_from_console boolean not null,
  learner_id bigint references learners on delete set null,
  act jsonb not null,
  at timestamptz not null
);
create index on audit_log (operator_id, id);
create index on audit_log (learner_id, id);

create table feature_uses (
  learner_id bigint not null references learners on delete cascade,
  feature text not null,
  last_at timestamptz not null,
  primary key (learner_id, feature)
);
