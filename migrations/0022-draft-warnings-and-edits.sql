alter table drafts
  add column warning jsonb,
  add column sheets jsonb not null default '[]',
  add column inspection jsonb;

alter table draft_rows add column edits jsonb;
