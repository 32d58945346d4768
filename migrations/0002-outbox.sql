create table chats (
  id bigint generated always as identity primary key,
  platform text not null,
  workspace text not null,
  remote_id text not null,
  title text,
  paused_at timestamptz,
  unique (platform, workspace, remote_id)
);

create table chat_posts (
  chat_id bigint not null references chats on delete cascade,
  name text not null,
  message text not null,
  sent_at timestamptz not null,
  primary key (chat_id, name)
);

create table outbox (
  id bigint generated always as identity primary key,
  lane text not null,
  kind text not null,
  data jsonb not null,
  key text unique,
  learner_id bigint references learners on delete cascade,
  account_id bigint references accounts on delete cascade,
  chat_id bigint references chats on delete cascade,
  post text,
  message text,
  -- Set for a whole transaction that reports a failure, however it writes its notices.
  reference text default nullif(current_setting('deckhand.reference', true), ''),
  bulk boolean not null default false,
  state text not null default 'waiting',
  turn integer not null default 0,
  attempts integer not null default 0,
  doubts integer not null default 0,
  next_at timestamptz not null,
  expires_at timestamptz,
  created_at timestamptz not null
);
create index on outbox (lane, state, next_at, id) where state in ('unpaced', 'waiting', 'relayed', 'begun');
create index on outbox (next_at) where state in ('done', 'dropped', 'failed');
create index on outbox (learner_id);
create index on outbox (account_id);
create index on outbox (chat_id) where chat_id is not null;

create table pace_gates (
  key text primary key,
  free_at timestamptz not null,
  shut_until timestamptz
);
