alter table outbox
  add column group_id bigint references groups on delete set null,
  add column is_deferred boolean not null default false;
create index on outbox (group_id) where group_id is not null;

alter table chats
  add column retry_at timestamptz,
  add column is_owner_told boolean not null default false,
  add column called_at timestamptz,
  add column ignored_days integer not null default 0;

alter table learners add column group_time_zone text;
