alter table groups
  add description text not null default '',
  add listed_at timestamptz,
  add delisted_at timestamptz,
  add directory text,
  add search_text text not null default '';
create index on groups (directory) where listed_at is not null;

create table group_reports (
  id bigint generated always as identity primary key,
  group_id bigint not null references groups on delete cascade,
  reporter_id bigint references learners on delete set null,
  about_id bigint not null references learners on delete cascade,
  reason text not null,
  note text not null,
  created_at timestamptz not null,
  closed_at timestamptz
);
create index on group_reports (group_id, id);
create index on group_reports (reporter_id, created_at);
create index on group_reports (about_id);
