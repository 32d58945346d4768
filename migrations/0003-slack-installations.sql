create table slack_installations (
  team_id text primary key,
  sealed_token bytea not null,
  installed_at timestamptz not null
);
