create sequence web_revisions;

create table web_messages (
  id bigint generated always as identity primary key,
  chat_id text not null,
  only_for text,
  key text unique,
  -- Unlike jsonb, json holds any string that a person can type or a file can contain.
  content json not null,
  revision bigint not null default nextval('web_revisions'),
  sent_at timestamptz not null
);
create index on web_messages (chat_id, id);

create table web_files (
  hash text primary key,
  mime_type text not null,
  bytes bytea not null,
  revision bigint not null default nextval('web_revisions')
);
